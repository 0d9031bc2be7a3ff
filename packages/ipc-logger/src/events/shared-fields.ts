// Fields that several events have.
import {
  bytes,
  count,
  decimal,
  entry,
  flag,
  list,
  ms,
  name,
  optionalBytes,
  optionalCount,
  optionalMs,
  signal,
  text,
} from './field-types';

/** Each frame is `function@file:line:column`. `compiled` means that the application's top frame is in compiled code. */
export const FRAMES = { at1: text, at2: text, at3: text, at4: text, at5: text, compiled: flag };

/** The failed system call with its address, or the missing module. `causeCode` is the code or class of a wrapped error. */
export const ERROR_DETAILS = { causeCode: text, syscall: text, address: text, module: text };

/** `message` is logged only with `EGG_CLUSTER_IPC_LOG_ERRORS=1`. */
export const ERROR = { error: text, origin: text, ...ERROR_DETAILS, ...FRAMES, message: text };

export const MEMORY = { heap: optionalBytes, limit: bytes, rss: optionalBytes };

/** Where a process runs and how it logs. These fields are in its first event and in each heartbeat. */
export const SELF = {
  under: text,
  app: text,
  program: text,
  package: text,
  version: text,
  wrapper: text,
  development: flag,
  host: text,
  every: optionalMs,
  sink: text,
  stacks: flag,
  skew: ms,
  ...MEMORY,
  fds: optionalCount,
  fdLimit: optionalCount,
  cpus: decimal,
  memLimit: optionalBytes,
  memUsed: optionalBytes,
  restartRss: optionalBytes,
};

/** The time that the launcher allows for a graceful shutdown, and the name of that setting. */
export const STOP_LIMIT = { stopLimit: optionalMs, stopSetting: text };

/** How a process was asked to stop, and how long ago. */
export const STOP_REQUEST = { asked: signal, ms, ...STOP_LIMIT };

/** The total numbers of a channel's messages, and of those that the filter or the level skipped. */
export const TOTALS = { sent: optionalCount, received: optionalCount, skipped: optionalCount };

/** The calls on the channel to `pid` that have no reply. With `owed`, the writer is the callee. */
export const OPEN_CALLS = { calls: list(entry({ pid: name, owed: flag, count, ms, protocol: name, name }), 500) };

/** The action whose listeners have used the most time during a block, and that time. */
export const LISTENER = { listener: text, listenerMs: ms };

/** The start-up tasks that a launcher is waiting for. */
export const TASKS = { task1: text, task2: text, task3: text };

/** The finished requests, the open requests, and the event streams and polls among the open ones. */
export const REQUESTS = { requests: optionalCount, open: optionalCount, streams: count };

/** An address that has had no listener for `ms`. */
export const OUTAGE = { ms, app: text, address: text };

/** Why the launcher has not replaced the worker `pid`. It waits for `delayMs` if it only delays that. */
export const NOT_REPLACED = { pid: name, reason: name, delayMs: optionalMs, app: text };

/** The slot of the worker `pid` has restarted so many `times` in `ms`, and `deaths` of these followed a death. */
export const RESTARTS = { times: count, deaths: count, ms, pid: name, app: text };

/**
 * A task has had an `overlap` or a `failure` so many `times`, for `ms`. Its oldest `open` run is `openMs` old.
 */
export const TASK_PROBLEM = { kind: name, times: count, ms, open: count, openMs: ms, task: name };
