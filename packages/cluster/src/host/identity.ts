import { builtin, dormant, hashText, parseJson } from '@ipc-trace/ipc-logger';
import { HANDOFF_VARIABLE, IS_THREAD, hrtime, mayBeLoaded, uptime, wallClock } from './builtins';
import type { Environment, Launch } from './launch';
import { startOf } from './linux';
import { attempt } from './wrap';

/** `app` is a cluster worker, and `child` is any other forked process. */
export type Role = 'app' | 'agent' | 'child' | 'thread';

/** A process such as npm, through which a launcher runs the real server. */
export interface Wrapper {
  id: string;
  launcher: string;
  app: string | undefined;
}

/** What a parent passes to its child, so that both use the same channel id and the same clock. */
export interface Handoff {
  /** The pids of the traced ancestors, the parent last. */
  ancestors: number[];
  /** Absent for a child without a channel. For a thread, it is the branch id of the thread's parent. */
  channel?: string;
  parentId: string;
  parentName: string;
  /**
   * Add it to the monotonic clock to get microseconds since 1970. A shared offset makes delays immune to clock steps.
   */
  clockOffset: number;
  runStart: number;
  /** The directory against which every process resolves a relative log path. */
  directory: string;
  /** An ancestor reads this process's standard output. */
  isStdoutPiped: boolean;
  /** The child inherits a standard output that has been full since then. See `SharedStdout`. */
  stdoutFullSince?: number;
  /** The `--require` flag that the parent inserted before the child's own arguments. */
  injected?: string;
  /** The id of Egg's agent. A worker may call the agent before Egg has sent it that id. */
  agentId?: string;
  /** The process that a launcher has started, if this process is below it and has no channel, as under `npm start`. */
  wrapper?: Wrapper;
  /** The child runs the launcher's script only because its parent does, as the workers of an app's own cluster do. */
  hasInheritedScript?: boolean;
  /** The notices that the parent has logged, which the child does not repeat. */
  notices?: string[];
}

function monotonicMicros(): number {
  const time = hrtime();
  return time[0] * 1e6 + Math.floor(time[1] / 1000);
}

/** Loading a built-in module early is not free, and `cluster` reads its environment when it loads. */
export function loadedCluster(): typeof import('node:cluster').default | undefined {
  if (!mayBeLoaded('cluster')) return undefined;
  return builtin('node:cluster') as unknown as typeof import('node:cluster').default;
}

function takeHandoff(threadId: number): Handoff | undefined {
  if (threadId !== 0) return builtin('node:worker_threads').getEnvironmentData(HANDOFF_VARIABLE) as Handoff | undefined;
  const text = (dormant?.env ?? process.env)[HANDOFF_VARIABLE];
  if (text === undefined) return undefined;
  delete process.env[HANDOFF_VARIABLE];
  const handoff = parseJson(text) as Handoff;
  // The handoff came through a shell or an untraced process, so its channel id is not that of this process.
  if (handoff.ancestors.at(-1) !== process.ppid) return { ...handoff, channel: undefined };
  if (handoff.injected !== undefined && process.execArgv[0] === handoff.injected) process.execArgv.shift();
  return handoff;
}

type LaunchOf = (args: readonly string[], env: Environment) => Launch | undefined;

/** The name, role, ids and clock of this process or thread in the trace. */
export class Identity {
  readonly threadId: number = IS_THREAD ? builtin('node:worker_threads').threadId : 0;
  readonly handoff: Handoff | undefined = attempt(() => takeHandoff(this.threadId));
  readonly id: string = this.threadId === 0 ? String(process.pid) : `${process.pid}t${this.threadId}`;
  readonly hasParent: boolean = this.threadId === 0 && typeof process.send === 'function';
  readonly role: Role;
  readonly clockOffset: number = this.handoff?.clockOffset ?? wallClock() * 1000 - monotonicMicros();
  readonly runStart: number = this.handoff?.runStart ?? wallClock() - uptime() * 1000;
  readonly directory: string;
  /** The pids of the traced ancestors and of this process. */
  readonly lineage: number[] = [...new Set([...(this.handoff?.ancestors ?? []), process.pid])].slice(-8);
  name: string;
  /** The id of the agent that this process started last. */
  agentId: string | undefined;
  readonly #launchOf: LaunchOf;
  #launch: { script: string; value: Launch | undefined } | undefined;
  #branch: string | undefined;
  #children = 0;

  constructor(launchOf: LaunchOf) {
    this.#launchOf = launchOf;
    this.directory =
      this.handoff?.directory ?? this.launch?.directory ?? dormant?.directory ?? attempt(() => process.cwd()) ?? '/';
    if (this.threadId !== 0) {
      this.role = 'thread';
      this.name = `thread#${this.threadId}`;
    } else if (this.hasParent) {
      this.role = this.launch?.role ?? (loadedCluster()?.isWorker ? 'app' : 'child');
      this.name = `${this.role}#${process.pid}`;
    } else {
      this.role = 'child';
      this.name = 'parent';
    }
  }

  /** Set in a process that Egg or pm2 has started. */
  get launch(): Launch | undefined {
    return this.handoff?.hasInheritedScript ? undefined : this.launchOfScript;
  }

  /** What the main script shows. A thread gets its script's name only after the preloads. */
  get launchOfScript(): Launch | undefined {
    const script = process.argv[1];
    const isNew = this.#launch === undefined || (IS_THREAD && !this.#launch.value && script !== this.#launch.script);
    if (isNew && script !== undefined)
      this.#launch = { script, value: this.#launchOf(process.argv.slice(1, 3), process.env) };
    return this.#launch?.value;
  }

  /** The id of the channel to the parent. It is also the prefix of the ids of the channels to children. */
  get branch(): string {
    const given = this.handoff?.channel;
    return (this.#branch ??=
      given === undefined ? this.#newRun() : this.threadId === 0 ? given : `${given}.t${this.threadId}`);
  }

  /** Workers of one untraced master compute the same run id, so that the reader sees one master. */
  #newRun(): string {
    const parentStart = this.role === 'app' || this.role === 'agent' ? startOf(process.ppid) : undefined;
    // `Math.random` would advance the sequence of an application that seeds or replaces it.
    const seed =
      parentStart === undefined
        ? `${wallClock()} ${process.pid} ${hrtime()}`
        : `${process.ppid} ${parentStart} ${builtin('node:os').hostname()}`;
    const run = hashText(seed).toString(36).padStart(8, '0').slice(-8);
    return parentStart === undefined ? run : `${run}.w${process.pid}`;
  }

  newChannelId(): string {
    const id = (++this.#children).toString(36);
    // A `t` with digits names a thread.
    return /^t\d+$/.test(id) ? this.newChannelId() : `${this.branch}.${id}`;
  }

  /** Microseconds since 1970. */
  now(): number {
    return monotonicMicros() + this.clockOffset;
  }

  handoffFor(channel: string | undefined): Omit<Handoff, 'isStdoutPiped'> {
    const { lineage: ancestors, id: parentId, name: parentName, clockOffset, runStart, directory, agentId } = this;
    const { launcher, app } = this.launch ?? {};
    // Only a launcher that runs several apps starts any kind of program.
    const own = launcher && app !== undefined ? { id: this.id, launcher, app } : this.handoff?.wrapper;
    const wrapper = channel === undefined ? own : undefined;
    return { ancestors, channel, parentId, parentName, clockOffset, runStart, directory, agentId, wrapper };
  }
}
