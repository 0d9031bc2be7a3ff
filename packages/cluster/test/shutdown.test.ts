// A process that receives a stop signal and keeps running, with a fake clock.
import { parseIpcLine } from '@ipc-trace/ipc-logger';
import { describe, expect, test } from 'vitest';
import { examine } from '../../analysis/test/tester.ts';
import { ProcessRecorder } from '../src/process-recorder';
import { Recorder } from '../src/recorder';
import { readSettings } from '../src/settings/settings';

function recordProcess(name) {
  let now = 1.8e15;
  const lines = [];
  const self = { name, id: '1', branch: 'run', threadId: 0, now: () => now };
  const write = (_, line) => lines.push(line);
  const output = new Proxy({}, { get: (_, method) => (method === 'write' ? write : () => {}) });
  const recorder = new Recorder(self, output, readSettings({}, {}), () => {});
  recorder.start();
  return {
    recorder,
    findings: () => examine(lines).findings.map(({ severity, kind }) => `${severity} ${kind}`),
    hasResumed: () => lines.some((line) => parseIpcLine(line).event === 'resumed'),
    wait(seconds) {
      for (let tick = 0; tick < seconds * 4; tick++) {
        now += 250_000;
        recorder.tick();
      }
    },
  };
}

function recordMaster(signal) {
  const master = recordProcess('master');
  const worker = master.recorder.openChannel({ id: 'run.1', peer: 'app#2', peerId: '2', role: 'app' });
  worker.event('fork');
  worker.peerListens('0.0.0.0:80', false);
  master.wait(1);
  new ProcessRecorder(master.recorder).receivedSignal(signal);
  return { ...master, worker };
}

describe('a master', () => {
  test('whose worker keeps listening resumes after 30 s, and reports a later outage', () => {
    const { worker, wait, hasResumed, findings } = recordMaster('SIGQUIT');
    wait(29.75);
    expect(hasResumed()).toBe(false);
    wait(0.25);
    expect([hasResumed(), findings().filter((each) => !each.startsWith('note'))]).toEqual([true, []]);
    worker.event('exit', { code: null, signal: 'SIGTERM' });
    wait(25);
    expect(findings()).toEqual(
      expect.arrayContaining(['error not-listening', 'error workers-missing', 'error worker-died']),
    );
  });

  test('reports an outage that began while it counted as stopping', () => {
    const { worker, wait, findings } = recordMaster('SIGQUIT');
    wait(2);
    worker.event('exit', { code: 1, signal: null });
    wait(40);
    expect(findings()).toEqual(expect.arrayContaining(['error not-listening', 'error workers-missing']));
  });

  test('that ignores SIGTERM gets a warning', () => {
    const { wait, findings } = recordMaster('SIGTERM');
    wait(31);
    expect(findings()).toContain('warning slow-shutdown');
  });

  test.each([
    ['was asked to stop', (worker) => worker.event('stop-asked', { how: 'disconnect' })],
    ['has closed its server', (worker) => worker.peerStopsListening('0.0.0.0:80')],
    ['has exited with 0', (worker) => worker.event('exit', { code: 0, signal: null })],
    ['got the same signal', (worker) => worker.event('exit', { code: null, signal: 'SIGINT' })],
  ])('whose worker %s keeps counting as stopping', (_, follow) => {
    const { worker, wait, hasResumed, findings } = recordMaster('SIGINT');
    follow(worker);
    wait(120);
    expect(hasResumed()).toBe(false);
    expect(findings()).not.toContain('error not-listening');
  });
});
