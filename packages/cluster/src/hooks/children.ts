// Finds each child as it is spawned, tells it who it is, and traces its channel and its life.
import type { ChildProcess } from 'node:child_process';
import type { Worker } from 'node:cluster';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Fields } from '@ipc-trace/ipc-logger';
import { Channel } from '../channel';
import { EGG_WORKER, HANDOFF_VARIABLE, type Role, loadedCluster } from '../identity';
import type { Recorder } from '../recorder';
import { isStdoutPipedByParent } from '../sinks/targets';
import { watchEvents } from '../watch-events';
import { type Remover, attempt, removerOf, wrap } from '../wrap';
import type { EggHooks } from './egg';
import { type Endpoint, traceEndpoint } from './endpoint';

interface SpawnOptions {
  file: string;
  args?: string[];
  envPairs?: string[];
  stdio?: unknown;
}

interface Plan {
  role: Role;
  channelId: string;
  workerId: string | undefined;
  wasInjected: boolean;
}

const PRELOAD = /ipc-trace|dist[\\/]register/;

function stdoutOf(stdio: unknown): 'piped' | 'inherited' | 'other' {
  const stdout: unknown = Array.isArray(stdio) ? stdio[1] : stdio;
  if (stdout === undefined || stdout === null || stdout === 'pipe' || stdout === 'overlapped') return 'piped';
  return stdout === 'inherit' || stdout === 1 || (stdout as { fd?: number }).fd === 1 ? 'inherited' : 'other';
}

export class Children {
  /** Set when Egg's workers have to be given the preload, because the master did not get it from its arguments. */
  preloadsEgg = false;
  readonly #recorder: Recorder;
  readonly #egg: EggHooks;
  readonly #preloadPath: string;
  readonly #removers = new Map<ChildProcess, Remover>();
  readonly #byPid = new Map<number, Channel>();

  constructor(recorder: Recorder, egg: EggHooks, preloadPath: string) {
    this.#recorder = recorder;
    this.#egg = egg;
    this.#preloadPath = preloadPath;
  }

  install(): Remover {
    let stopWatching: Remover | undefined;
    // Waiting for the first child spares other programs the loading of `child_process`.
    const onChild = (): void => void (stopWatching ??= attempt(() => this.#watchSpawns()));
    subscribe('child_process', onChild);
    for (const worker of Object.values(loadedCluster()?.workers ?? {})) {
      if (!worker?.isConnected()) continue;
      this.#recorder.self.name = 'master';
      const plan: Plan = {
        role: 'app',
        channelId: this.#recorder.self.newChannelId(),
        workerId: String(worker.id),
        wasInjected: false,
      };
      const channel = this.#trace(worker.process, plan, 'attach');
      channel.numbersSent = channel.numbersReceived = false;
    }
    return () => {
      unsubscribe('child_process', onChild);
      stopWatching?.();
      removerOf([...this.#removers.values()])();
    };
  }

  channelOf(pid: unknown): Channel | undefined {
    return this.#byPid.get(Number(pid));
  }

  /** On the prototype: a child that has had a property deleted is slow at every send. */
  #watchSpawns(): Remover {
    return wrap(process.getBuiltinModule('node:child_process').ChildProcess.prototype, 'spawn', {
      before: ([options], child) => ({ child: child as ChildProcess, plan: this.#prepare(options as SpawnOptions) }),
      after: ({ child, plan }, [options]) => {
        // The list is the child's `spawnargs`, which the application can read.
        if (plan?.wasInjected) (options as SpawnOptions).args?.splice(1, 1);
        if (plan && child.pid !== undefined && child.connected) this.#trace(child, plan, 'fork');
      },
    });
  }

  #prepare(options: SpawnOptions): Plan | undefined {
    const { self, settings } = this.#recorder;
    const { args = [], envPairs, stdio } = options;
    const variable = (name: string): string | undefined =>
      envPairs?.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
    const hasChannel = Array.isArray(stdio) && stdio.includes('ipc');
    const stdout = stdoutOf(stdio);
    const isPreloaded =
      PRELOAD.test(variable('NODE_OPTIONS') ?? '') ||
      (options.file === process.execPath && args.some((arg) => PRELOAD.test(arg)));
    if (!hasChannel && !isPreloaded) return undefined;

    const workerId = hasChannel && loadedCluster()?.isPrimary ? variable('NODE_UNIQUE_ID') : undefined;
    const eggWorker = hasChannel ? args.map((arg) => EGG_WORKER.exec(arg)).find(Boolean) : undefined;
    const role = workerId !== undefined ? 'app' : eggWorker?.[2] === 'agent' ? 'agent' : 'child';
    if (role !== 'child') self.name = 'master';
    if (role === 'agent' && eggWorker?.[1] !== undefined)
      this.#egg.hookMaster(eggWorker[1], (worker) => this.channelOf(worker));

    const isStdoutPiped = stdout === 'piped' || (stdout === 'inherited' && isStdoutPipedByParent(self));
    const handoff = self.handoffFor(hasChannel ? self.newChannelId() : undefined, isStdoutPiped);
    if (settings.notices.length > 0) handoff.notices = settings.notices;
    // `--import` loads after the first turns of the event loop, in which a cluster worker already reads messages.
    const isImported =
      workerId !== undefined &&
      /--import[= ]\S*(?:ipc-trace|dist[\\/]register)/.test(`${args.join(' ')} ${variable('NODE_OPTIONS')}`);
    const wasInjected = options.file === process.execPath && (isImported || (this.preloadsEgg && Boolean(eggWorker)));
    if (wasInjected) args.splice(1, 0, (handoff.injected = `--require=${this.#preloadPath}`));
    envPairs?.unshift(`${HANDOFF_VARIABLE}=${JSON.stringify(handoff)}`);
    return handoff.channel === undefined ? undefined : { role, channelId: handoff.channel, workerId, wasInjected };
  }

  #trace(child: ChildProcess, plan: Plan, event: 'fork' | 'attach'): Channel {
    const recorder = this.#recorder;
    const pid = child.pid as number;
    const channel = new Channel(recorder, plan.channelId, `${plan.role}#${pid}`, String(pid));
    const workers = loadedCluster()?.workers;
    let known: Worker | undefined;
    // The cluster lists a worker only after the spawn, and forgets it before the last events.
    const worker = (): Worker | undefined =>
      (known ??= plan.workerId === undefined ? undefined : workers?.[plan.workerId]);

    const removers = [
      traceEndpoint(channel, child as unknown as Endpoint, worker),
      wrap(child, 'kill', {
        before: ([signal = 'SIGTERM']) => {
          if (signal !== 0 && this.#byPid.has(pid)) channel.event('stop-asked', { how: String(signal) });
        },
      }),
      watchEvents(child, {
        before: (name, code, signal) => {
          if (name === 'spawn') worker();
          else if (name === 'close') this.#removers.delete(child);
          else if (name === 'exit') {
            this.#byPid.delete(pid);
            if (code !== 0) channel.replayHidden();
            const exitedAfterDisconnect = worker() && Boolean(known?.exitedAfterDisconnect);
            channel.event('exit', { code, signal, exitedAfterDisconnect } as Fields, code ? 'warn' : 'info');
            recorder.output.eachOwnSink('flush');
          }
        },
      }),
    ];
    this.#removers.set(child, removerOf(removers));
    this.#byPid.set(pid, channel);
    channel.event(event);
    recorder.readySoon();
    return channel;
  }
}
