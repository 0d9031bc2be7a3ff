// Runs one monitor with a fake clock and a fake operating system. Its errors reach the test.
import { Peer } from '../../src/lifecycle/peer';
import { ProcessState } from '../../src/lifecycle/process-state';
import { readSettings } from '../../src/settings/settings';

const TICK_MICROS = 250_000;

/** `files` maps paths to their text, and `modules` maps names such as `node:v8` to fakes. The test may change both. */
export function startMonitor(definition, { self = {}, files = {}, modules = {}, process = {}, system = {} } = {}) {
  const clock = {
    micros: 1.8e15,
    skewMs: 0,
    now: () => clock.micros,
    wallMs: () => clock.micros / 1000 + clock.skewMs,
  };
  const state = new ProcessState({ name: 'master', threadId: 0, now: clock.now, ...self });
  const events = [];
  const log = {
    settings: readSettings({}, {}),
    sinkName: 'file',
    event: (name, fields) => events.push({ name, ...fields }),
    notice: (text, fields) => events.push({ name: 'notice', text, ...fields }),
  };
  const monitor = definition.create({
    clock,
    state,
    log,
    system: {
      readFile: (path) => files[path],
      idleMicros: () => 0,
      builtin: (name) => modules[name],
      process: { argv: [], env: {}, execArgv: [], ...process },
      ...system,
    },
  });
  return {
    monitor,
    clock,
    state,
    log,
    heartbeat: () => monitor.heartbeat(clock.now()),
    /** Lets time pass, with its ticks. */
    run(seconds) {
      for (let tick = 0; tick < seconds * 4; tick++) {
        clock.micros += TICK_MICROS;
        monitor.tick?.(clock.now());
      }
    },
    /** Adds a child, as the hooks would. */
    fork(pid, ends) {
      const peer = new Peer({ id: `run.${pid}`, peer: `app#${pid}`, peerId: String(pid), role: 'app', ...ends });
      peer.forkedAt = clock.now();
      state.peers.add(peer);
      state.children.forked(peer);
      return peer;
    },
    askToStop(peer, how = 'SIGTERM') {
      peer.askToStop(how, clock.now());
      state.children.left(peer);
    },
    exit(peer, given) {
      const fields = peer.exited(given, clock.now(), state.shutdown.isStopping);
      state.children.left(peer);
      monitor.beforeLog?.exit?.(fields, {
        peer,
        event: (name, more) => events.push({ name, pid: peer.ends.peerId, ...more }),
      });
    },
    /** The events since the last call. */
    takeEvents: () => events.splice(0),
  };
}
