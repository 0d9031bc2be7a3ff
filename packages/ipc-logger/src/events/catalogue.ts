// Every event, with its fields and whether it is a fault. The writer, the reader, the exports and docs/events.md are
// all derived from this. Adding an event or a field does not change the format's version.
import { EXIT, type ExitFacts, classifyExit } from './exits';
import {
  type ValuesOf,
  bytes,
  count,
  decimal,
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
import { HEARTBEAT } from './heartbeat';
import {
  ERROR,
  FRAMES,
  LISTENER,
  MEMORY,
  NOT_REPLACED,
  OPEN_CALLS,
  OUTAGE,
  REQUESTS,
  RESTARTS,
  SELF,
  STOP_LIMIT,
  STOP_REQUEST,
  TASKS,
  TASK_PROBLEM,
  TOTALS,
} from './shared-fields';

/** Both values are logged at `warn`. A `fault` is always a problem, and for a `suspect` event other lines decide. */
export type FaultLevel = 'fault' | 'suspect' | undefined;

/** The definition of one event. */
export interface EventType<Types> {
  means: string;
  fields: Types;
  faultLevel?: FaultLevel | ((fields: Partial<ValuesOf<Types>>, peer: string) => FaultLevel);
  /** It may repeat quickly, so the rate limit for faults applies. */
  repeats?: true;
  /** It is about the child, although the parent logs it. */
  isAboutChild?: true;
  /** It is logged at the end of the period that its `ms` field gives. */
  looksBack?: true;
}

function event<Types>(
  means: string,
  fields: Types,
  traits?: Omit<EventType<Types>, 'means' | 'fields'>,
): EventType<Types> {
  return { means, fields, ...traits };
}

const FAULT = { faultLevel: 'fault' } as const;
const REPEATING_FAULT = { ...FAULT, repeats: true } as const;
const OF_CHILD = { isAboutChild: true } as const;

/** The causes of a restart that an operator has ordered. */
export const PLANNED_RESTARTS: readonly string[] = ['cron', 'reload', 'restart'];

/** What a `hidden` event may count besides events. */
const SUPPRESSED_FAULTS = ['dropped', 'unheard'];

function hiddenFaultLevel({ what = '' }: { what?: string }): FaultLevel {
  return SUPPRESSED_FAULTS.includes(what) || isEventName(what) ? 'fault' : undefined;
}

function exitFaultLevel(fields: Omit<ExitFacts, 'isWorker'>, peer: string): FaultLevel {
  const kind = classifyExit({ ...fields, isWorker: /^(?:app|agent)/.test(peer) });
  return kind === 'died' || kind === 'forced' ? 'fault' : undefined;
}

export const CHANNEL_EVENTS = {
  fork: event(
    'The writer has forked the peer. `preload=0` marks one without the tracer',
    { ...SELF, preload: text, oomKills: optionalCount },
    OF_CHILD,
  ),
  attach: event('The tracer has attached to an existing channel', SELF),
  online: event('The child has begun to run JavaScript', {}, OF_CHILD),
  listening: event(
    'The worker listens through the master. Without a peer, the writer listens by itself: it has no channel, or pm2 has started it in fork mode',
    { address: text, ...SELF },
    OF_CHILD,
  ),
  'listen-failed': event(
    'A listen has failed, through the master or in the writer itself. `holder` is the pid that has the port',
    { address: text, reason: text, holder: optionalCount, ...SELF },
    REPEATING_FAULT,
  ),
  'stop-asked': event(
    'The writer has sent the peer a signal, or a stop request by `disconnect`, `terminate` or `message`',
    {
      how: signal,
      ...STOP_LIMIT,
    },
  ),
  disconnect: event(
    'The channel was closed, by `self` or `peer`. `calls` had no reply by then, and `handed` counts the connections of a worker that got all from its master',
    { by: text, ...TOTALS, orphaned: flag, handed: optionalCount, ...OPEN_CALLS },
    { faultLevel: ({ orphaned }) => (orphaned ? 'suspect' : undefined) },
  ),
  close: event('The writer exits with the channel open', { ...TOTALS, ...OPEN_CALLS }),
  exit: event('The child has ended. `stopping` means that the writer was shutting down too', EXIT, {
    ...OF_CHILD,
    faultLevel: exitFaultLevel,
  }),
  'oom-kill': event(
    "The cgroup's count of out-of-memory kills rose when the child received SIGKILL. `survivors` is the anonymous memory of the writer and its other children",
    { memLimit: optionalBytes, memUsed: optionalBytes, survivors: optionalBytes },
    { ...FAULT, ...OF_CHILD },
  ),
  hidden: event(
    "Counts what the rate limit suppressed: `sent` or `received` messages, or a fault. The reason `chatter` marks pm2's own messages, and `number` is that of the last one sent",
    { what: text, name: text, count, ms, reason: text, number: optionalCount },
    { faultLevel: hiddenFaultLevel },
  ),
  large: event('A message of 1 MiB or more', { name: text, bytes, number: optionalCount }, REPEATING_FAULT),
  mangled: event(
    'JSON has emptied a Map, a Set or an Error',
    { name: text, type: text, path: text, number: optionalCount },
    REPEATING_FAULT,
  ),
  backlog: event(
    'The send queue has reached 1 MiB, or doubled',
    { name: text, bytes, messages: count },
    REPEATING_FAULT,
  ),
  'backlog-end': event('The queue is empty again', { name: text, bytes, ms }),
  unsent: event('Messages were still queued at the end', { name: text, count, bytes, first: optionalCount }, FAULT),
  'write-failed': event(
    'A message that had waited behind a handle was not written',
    { name: text, reason: text },
    REPEATING_FAULT,
  ),
  'connection-waiting': event(
    'The peer has not acknowledged a connection for a second',
    { count, ms },
    { ...FAULT, ...OF_CHILD },
  ),
  'connection-refused': event(
    'The peer could not accept a connection in four attempts, as when it has no descriptor left',
    {},
    { ...REPEATING_FAULT, ...OF_CHILD },
  ),
  'connection-taken': event('The peer has acknowledged the connection that waited', { ms }),
  'gave-up': event(
    'A call of cluster-client has ended without an answer, by `timeout` or because its socket was `closed`',
    { name: text, reason: text, number: optionalCount, ms },
    { ...REPEATING_FAULT, looksBack: true },
  ),
  unacknowledged: event(
    'The channel closed with connections that were not acknowledged',
    { count },
    { ...FAULT, ...OF_CHILD },
  ),
};

export const PROCESS_EVENTS = {
  alive: event('A heartbeat: a status line that each process writes every 10 s', HEARTBEAT),
  'heap-high': event('The heap has come near its limit', MEMORY, FAULT),
  blocked: event(
    'The event loop was blocked. Up to 250 of the `ms` may be from before the block. `last` is the action received just before it, and `cpuWaitMs` an upper bound of the time spent waiting for a CPU',
    { ms, last: text, cpu: optionalMs, cpuWaitMs: optionalMs, ...LISTENER, ...FRAMES },
    { ...FAULT, looksBack: true },
  ),
  blocking: event(
    'The event loop is still blocked. It is logged with stacks on, and between listeners that run back to back',
    { ms, ...LISTENER, ...FRAMES },
    { ...FAULT, looksBack: true },
  ),
  profile: event(
    'The top functions of a `cpu` or `heap` profile, with their `shares`. `bytes` were allocated during it and are still alive',
    { kind: name, ms, bytes, shares: list(decimal), ...FRAMES },
    { looksBack: true },
  ),
  uncaught: event(
    'An uncaught error or rejection, by its code or class, and its failed system call or missing module. `message` needs `EGG_CLUSTER_IPC_LOG_ERRORS=1`',
    ERROR,
    REPEATING_FAULT,
  ),
  'start-failed': event('An error has ended the start-up', ERROR, REPEATING_FAULT),
  'listener-failed': event(
    "Egg's messenger has caught what the listener for an action threw",
    { name: text, ...ERROR },
    REPEATING_FAULT,
  ),
  'task-trouble': event(
    'Three runs of a scheduled task have overlapped within a few runs, or failed in a row',
    TASK_PROBLEM,
    {
      ...FAULT,
      looksBack: true,
    },
  ),
  'task-trouble-end': event('The task recovered', TASK_PROBLEM, { faultLevel: 'suspect', looksBack: true }),
  'task-skipped': event('The worker ignores the runs of a task that it lacks or has disabled', { task: name }),
  'close-hooks': event(
    'The Egg application has started with a `beforeClose` hook of its own. `signals` is as in a heartbeat',
    { signals: list(name) },
  ),
  'start-timeout': event("The launcher's start timeout has expired", TASKS, FAULT),
  signal: event(
    'The process has received a signal, or sends itself one. `fatal` means that it has no listener for that, and so ends. `reached` has the children that got the signal too. `stderrBytes` is the error output of a master that `egg-scripts start --daemon` is still waiting for',
    {
      signal,
      from: text,
      fatal: flag,
      reached: list(name, 600),
      stderrBytes: optionalBytes,
      exitCode: optionalCount,
      ...STOP_REQUEST,
      ...REQUESTS,
    },
    { faultLevel: (fields) => (fields.exitCode ? 'suspect' : undefined) },
  ),
  resumed: event(
    'The process is still working long after a stop signal, so it no longer counts as stopping',
    STOP_REQUEST,
    {
      looksBack: true,
    },
  ),
  end: event(
    'The process exits. `lived` marks a failure, and `drained` means that it ran out of work soon after an uncaught error. `finished` counts the requests that ended during the shutdown. The frames are the callers of `process.exit`. `neverReady` marks an Egg master that never became ready',
    {
      code: count,
      drained: flag,
      lived: optionalMs,
      ...STOP_REQUEST,
      ...REQUESTS,
      finished: count,
      neverReady: flag,
      host: text,
      program: text,
      ...TASKS,
      ...FRAMES,
    },
    {
      faultLevel: ({ lived, open = 0, streams = 0 }) => (lived !== undefined || open > streams ? 'suspect' : undefined),
    },
  ),
  requests: event(
    'The number of open requests has changed during a shutdown, or those of the last heartbeat have ended',
    REQUESTS,
  ),
  outage: event(
    'A worker address has had no listener for 5 s. `pid` was its last listener',
    { ...OUTAGE, pid: text },
    { ...FAULT, looksBack: true },
  ),
  'outage-end': event(
    'The address has a listener again, also after a shorter time, or the service has moved or was stopped',
    { ...OUTAGE, pid: text },
    {
      faultLevel: 'suspect',
      looksBack: true,
    },
  ),
  restarting: event('One worker has restarted three times or more in five minutes', RESTARTS, FAULT),
  'many-children': event(
    'The live children of one command have grown to 20, or doubled. The frames are those of the spawn',
    { count, ...FRAMES },
  ),
  'not-replaced': event(
    "A worker has had no replacement for 2 s. Egg's reasons are `development`, `failed-start` and `refork-limit`, and pm2's are `max-restarts`, `restart-delay`, `no-autorestart` and `stop-exit-code`",
    NOT_REPLACED,
  ),
  'restart-asked': event(
    'The launcher asks for a restart: for a `memory-limit` or a `file-change`, by `cron`, or on a `reload` or `restart` command',
    { cause: text, app: text, detail: text },
    { faultLevel: ({ cause = '' }) => (PLANNED_RESTARTS.includes(cause) ? undefined : 'suspect') },
  ),
  clock: event('The wall clock was stepped by `ms`, or the machine was suspended', { skew: ms, ms }),
  level: event('`ipc-trace set` has changed the level, or turned stacks on or off', { level: text, stacks: flag }),
  stop: event('`stop()` was called', {}),
  notice: event(
    'A problem with a setting, the log file or a hook. `unhooked` names hooks that did not attach',
    { code: text, unhooked: list(name), text },
    FAULT,
  ),
  'lines-lost': event('Lines could not be written', { count, reason: text }, FAULT),
};

export const EVENTS = { ...CHANNEL_EVENTS, ...PROCESS_EVENTS };

/** The value of `event=` in a line. */
export type EventName = keyof typeof EVENTS;
/** The fields of an event, as the reader parses them. */
export type EventFields<Name extends EventName> = ValuesOf<(typeof EVENTS)[Name]['fields']>;
/** The fields of an event as the writer passes them, where each is optional. */
export type GivenFields<Name extends EventName> = Partial<EventFields<Name>>;

export function isEventName(name: string): name is EventName {
  return Object.hasOwn(EVENTS, name);
}
