import { expect, test } from 'vitest';
import { outageMonitor } from '../../src/monitors/outages';
import { startMonitor } from './harness';

function startListening(isEphemeral = false) {
  const started = startMonitor(outageMonitor);
  const worker = started.fork(2);
  started.monitor.on.listening(worker, '0.0.0.0:80', isEphemeral ? 'ephemeral' : 'requested');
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
  expect(heartbeat().outages).toEqual([{ address: '0.0.0.0:80', ms: 8000, pid: '2' }]);
  on.listening(fork(3), address, 'requested');
  run(10);
  expect(takeEvents().map(({ name, ms }) => `${name} ${ms}`)).toEqual(['outage 5000', 'outage-end 8000']);
});

test("an outage lasts through the moments in which pm2 calls a crashed app 'stopped', and ends at a real stop", () => {
  const { monitor, fork, exit, run, takeEvents } = startMonitor(outageMonitor);
  let isWanted;
  const worker = fork(2, { launch: { isStillWanted: () => isWanted } });
  monitor.on.listening(worker, '0.0.0.0:80', 'requested');
  exit(worker, { code: 1 });
  const namesAfter = (seconds, state) => {
    isWanted = state;
    run(seconds);
    return takeEvents().map(({ name }) => name);
  };
  expect([namesAfter(3), namesAfter(0.25, false), namesAfter(3)]).toEqual([[], [], ['outage']]);
  expect([namesAfter(0.25, false), namesAfter(3), namesAfter(2.25, false)]).toEqual([[], [], ['outage-end']]);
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
  on.listening(sibling, '0.0.0.0:80', 'requested');
  for (const each of [worker, sibling]) {
    askToStop(each);
    exit(each, { code: 0 });
    run(10);
  }
  expect(takeEvents()).toEqual([]);
});

test.each([
  ['a second server', '0.0.0.0:81', '0.0.0.0:81', false, 3, 0],
  ['a second server that had most connections', '0.0.0.0:81', '0.0.0.0:81', true, 3, 1],
  ['the first server', '0.0.0.0:81', '0.0.0.0:80', false, 3, 1],
  ['the first server, as the second takes over', '0.0.0.0:81', '0.0.0.0:80', false, 1, 0],
  ['the same port on another host', '127.0.0.2:80', '127.0.0.2:80', false, 3, 0],
  ['a UDP socket on the same port', '0.0.0.0:80/udp', '0.0.0.0:80/udp', false, 3, 0],
  ['the server beside such a socket', '0.0.0.0:80/udp', '0.0.0.0:80', false, 1, 1],
])('a worker closes %s', (_, second, closed, wasBusiest, seconds, outages) => {
  const { worker, on, run, takeEvents } = startListening();
  run(1);
  on.listening(worker, second, 'requested');
  run(seconds);
  on.stoppedListening(worker, closed, wasBusiest);
  run(10);
  expect(takeEvents()).toHaveLength(outages);
});

test.each([
  ['requested', false, 0.25, [250]],
  ['requested', false, 0, []],
  ['searched', false, 0.25, [250]],
  ['searched', true, 1.25, []],
  ['searched', true, 1.5, [1500]],
])('a %s port of a worker (forked ahead: %s) after %f s ends the outages %j', (source, isAhead, seconds, expected) => {
  const { worker, on, fork, exit, run, takeEvents } = startListening();
  const ahead = isAhead && fork(3);
  run(1);
  exit(worker, { code: 1 });
  const next = ahead || fork(3);
  run(seconds);
  on.listening(next, '0.0.0.0:80', source);
  expect(takeEvents()).toMatchObject(expected.map((ms) => ({ name: 'outage-end', ms, pid: '2' })));
});
