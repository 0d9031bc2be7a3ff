import { expect, test } from 'vitest';
import { outageMonitor } from '../../src/monitors/outages';
import { startMonitor } from './harness';

function startListening(isEphemeral = false) {
  const started = startMonitor(outageMonitor);
  const worker = started.fork(2);
  started.monitor.on.listening(worker, '0.0.0.0:80', isEphemeral);
  return { ...started, worker, on: started.monitor.on };
}

test.each([
  ['the same port', ':::80'],
  ['another port', ':::81'],
])('an outage is logged after 5 s, and ends when a worker listens on %s', (_, address) => {
  const { worker, on, fork, exit, run, takeEvents, heartbeat } = startListening();
  exit(worker, { code: 1 });
  run(4.75);
  expect([takeEvents(), heartbeat().outages]).toEqual([[], []]);
  run(3.25);
  expect(heartbeat().outages).toEqual([{ address: '0.0.0.0:80', ms: 8000 }]);
  on.listening(fork(3), address, false);
  run(10);
  expect(takeEvents().map(({ name, ms }) => `${name} ${ms}`)).toEqual(['outage 5000', 'outage-end 8000']);
});

test('an outage ends when the master begins to shut down', () => {
  const { worker, state, exit, run, takeEvents } = startListening();
  exit(worker, { code: 1 });
  run(6);
  state.shutdown.begin('SIGTERM');
  run(6);
  expect(takeEvents().map(({ name }) => name)).toEqual(['outage', 'outage-end']);
});

test.each([
  [0, false, 0],
  [0.25, false, 1],
  [0.25, true, 0],
])('a server that closes after %f s (ephemeral port: %s) gives %i outages', (seconds, isEphemeral, expected) => {
  const { worker, on, run, takeEvents } = startListening(isEphemeral);
  run(seconds);
  on.stoppedListening(worker, '0.0.0.0:80');
  run(10);
  expect(takeEvents()).toHaveLength(expected);
});

test('there is no outage while another worker listens, or after all were asked to stop', () => {
  const { worker, on, fork, exit, askToStop, run, takeEvents } = startListening();
  const sibling = fork(3);
  on.listening(sibling, '0.0.0.0:80', false);
  for (const each of [worker, sibling]) {
    askToStop(each);
    exit(each, { code: 0 });
    run(10);
  }
  expect(takeEvents()).toEqual([]);
});
