import { expect, test, vi } from 'vitest';
import { MonitorRegistry } from '../../src/monitors/registry';

const debugLines = vi.hoisted(() => []);
vi.mock('@ipc-trace/ipc-logger', async (original) => ({
  ...(await original()),
  debug: (describe) => debugLines.push(describe()),
}));

function fail() {
  throw new Error('broken');
}

test('a monitor that throws is named in the debug log, and the next one still runs', () => {
  const registry = new MonitorRegistry();
  const [tick, flush] = [vi.fn(), vi.fn()];
  registry.add('broken', { tick: fail, heartbeat: fail, on: { flush: fail } });
  registry.add('working', { tick, heartbeat: () => ({ fds: 7 }), on: { flush } });
  registry.tick(5);
  registry.notify('flush');
  expect(registry.heartbeat(5)).toEqual({ fds: 7 });
  expect([tick.mock.calls, flush.mock.calls]).toEqual([[[5]], [[]]]);
  expect(debugLines).toEqual(Array(3).fill('the monitor broken failed'));
});

test('lists from several monitors are joined, and an undefined field overwrites nothing', () => {
  const registry = new MonitorRegistry();
  registry.add('first', { heartbeat: () => ({ listening: [':80'], fds: 7 }) });
  registry.add('second', { heartbeat: () => ({ listening: [':81'], fds: undefined }) });
  expect(registry.heartbeat(0)).toEqual({ listening: [':80', ':81'], fds: 7 });
});

test('monitors add fields to an event of the name that they handle', () => {
  const registry = new MonitorRegistry();
  registry.add('requests', { beforeLog: { end: ({ code }) => ({ open: code + 2 }), signal: () => ({ streams: 1 }) } });
  expect(registry.beforeLog('end', { code: 1 })).toEqual({ code: 1, open: 3 });
});

test('a removed monitor is not called again', () => {
  const registry = new MonitorRegistry();
  const listener = vi.fn();
  registry.add('removed', { tick: listener, on: { exit: listener } })();
  registry.tick(0);
  registry.notify('exit');
  expect(listener).not.toHaveBeenCalled();
});
