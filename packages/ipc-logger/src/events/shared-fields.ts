// Fields that several events have.
import { bytes, count, flag, ms, name, optionalBytes, optionalCount, optionalMs, signal, text } from './field-types';

/** Each is `function@file:line:column`. With `compiled`, the application's top one is in a compiler's output. */
export const FRAMES = { at1: text, at2: text, at3: text, at4: text, at5: text, compiled: flag };

export const ERROR = { error: text, origin: text, ...FRAMES };

export const MEMORY = { heap: optionalBytes, limit: bytes, rss: optionalBytes };

/** Who and where a process is. It says so on its first channel, and again in each heartbeat. */
export const SELF = {
  under: text,
  app: text,
  host: text,
  every: optionalMs,
  sink: text,
  stacks: flag,
  skew: ms,
  ...MEMORY,
  fds: optionalCount,
  fdLimit: optionalCount,
};

/** The time that the launcher allows for a stop, and the setting that has it. */
export const STOP_LIMIT = { stopLimit: optionalMs, stopSetting: text };

/** How a process was asked to stop, and how long ago. */
export const STOP_REQUEST = { asked: signal, ms, ...STOP_LIMIT };

/** A channel's messages in all, and those that the filter or the level left out. */
export const TOTALS = { sent: optionalCount, received: optionalCount, skipped: optionalCount };

/** The start-up tasks that a launcher is waiting for. */
export const TASKS = { task1: text, task2: text, task3: text };

/** The requests that are over, those that are open, and the event streams and polls among those. */
export const REQUESTS = { requests: optionalCount, open: optionalCount, streams: count };

/** An address that has had no listener for `ms`. */
export const OUTAGE = { ms, app: text, address: text };

/** The place of the worker `pid` was refilled so many `times` in `ms`, and so often after a death. */
export const REFILLS = { times: count, deaths: count, ms, pid: name, app: text };

/** So many `times` in a row, for `ms`, a task has had an `overlap` or a `failure`. Its oldest `open` run is `openMs` old. */
export const TASK_TROUBLE = { kind: name, times: count, ms, open: count, openMs: ms, task: name };
