// The state of a process. The last three heartbeats of each are enough for every finding that is still going on.
import { bytes, count, entry, flag, list, ms, name, optionalCount, optionalMs, text } from './field-types';
import { SELF, STOP_REQUEST, TASKS } from './shared-fields';

/** For a master of 64 workers. */
const PEER_LIST = 1200;

/** The lists at the end are the first to be cut when the line is full. */
export const HEARTBEAT = {
  ...SELF,
  up: optionalMs,
  starting: flag,
  ...TASKS,
  ...STOP_REQUEST,
  handles: list(entry({ type: name, count })),
  workers: list(entry({ role: name, running: count, missing: count, ms, app: text })),
  unready: list(entry({ pid: name, ms })),
  stopping: list(entry({ pid: name, ms, how: name })),
  waiting: list(entry({ pid: name, count, ms })),
  queues: list(entry({ pid: name, bytes, ms, name })),
  calls: list(entry({ pid: name, owed: flag, count, ms, protocol: name, name }), 500),
  busy: list(name, PEER_LIST),
  busyMs: list(ms, 500),
  roles: list(entry({ role: name, count })),
  took: list(entry({ pid: name, count: optionalCount }), PEER_LIST),
  gave: list(optionalCount, PEER_LIST),
};

/** For the manual. */
export const HEARTBEAT_MEANINGS: Record<keyof typeof HEARTBEAT, string> = {
  under: 'Its launcher: `egg` or `pm2`',
  app: 'Its name in pm2',
  host: "The host's name",
  every: 'The time between two heartbeats',
  sink: '`file`, `logger` or `stdout`',
  stacks: 'Stacks are on',
  skew: 'What to add to `t` to get the wall clock',
  heap: 'The heap in use',
  limit: "The heap's limit",
  rss: 'Resident memory',
  up: 'Its age',
  starting: 'Its launcher is waiting for it to get ready',
  task1: 'A start-up task that is still open',
  task2: 'A second one',
  task3: 'A third one',
  asked: 'How it was asked to stop',
  ms: 'How long ago that was',
  stopLimit: 'The time that its launcher allows for a stop',
  stopSetting: 'The setting that has that limit',
  handles: 'What keeps it alive during a stop',
  workers: 'For each kind of worker, how many run, how many more should, and since when',
  unready: 'Children that are not ready yet, with their age',
  stopping: 'Children that it has asked to stop',
  waiting: 'Connections that a peer has not acknowledged',
  queues: 'Send queues that are long, with their heaviest action',
  calls: 'Calls that have been open for a heartbeat or longer: its own, and those that it owes',
  busy: 'Peers that it has neither heard from nor seen at rest since the last heartbeat, or `none`',
  busyMs:
    'For how long, in the order of `busy`. Peers that were started without the preload come last there, and have none',
  roles: 'The roles of its peers, in the order of `took`',
  took: 'Each peer, and the messages taken from it',
  gave: 'The messages sent to each, in the order of `took`',
};
