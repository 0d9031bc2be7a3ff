import type { ChildProcess } from 'node:child_process';
import type { Worker } from 'node:cluster';
import { type GivenFields, builtin, dormant, stringifyJson } from '@ipc-trace/ipc-logger';
import type { ChannelEnds, ChannelFacts } from '../facts';
import { HANDOFF_VARIABLE, mayBeLoaded } from '../host/builtins';
import { parseEnvPairs } from '../host/environment';
import { type Role, loadedCluster } from '../host/identity';
import { type Remover, attempt, removerOf, wrap } from '../host/wrap';
import { launchOf } from '../integrations/launches';
import { learnChildSecrets } from './child-secrets';
import { watchChannel } from './diagnostics';
import { watchEndpoint } from './endpoint';
import type { Endpoint } from './node-fields';
import { PRELOAD_FILE, preloadFlag } from './preload-flags';
import { signalName } from './process-life';
import type { Scope } from './scope';
import { watchEvents } from './watch-events';

interface SpawnOptions {
  file: string;
  args?: string[];
  cwd?: string;
  envPairs?: string[];
  stdio?: unknown;
}

interface Plan {
  role: Role;
  ends: Omit<ChannelEnds, 'peer' | 'peerId'>;
  workerId: string | undefined;
  /** What the parent knows of the child as it forks it. */
  fields?: GivenFields<'fork'>;
  wasInjected?: boolean;
  releaseSecrets?: Remover;
}

function stdoutOf(stdio: unknown): 'piped' | 'inherited' | 'other' {
  const stdout: unknown = Array.isArray(stdio) ? stdio[1] : stdio;
  if (stdout === undefined || stdout === null || stdout === 'pipe' || stdout === 'overlapped') return 'piped';
  return stdout === 'inherit' || stdout === 1 || (stdout as { fd?: number }).fd === 1 ? 'inherited' : 'other';
}

/** The program with its script, or a shell with the first word of its command. */
function commandOf({ spawnargs: [file, ...args] }: ChildProcess): string {
  const hasScript = file === process.execPath || args[0] === '-c';
  return `${file} ${hasScript && args.find((arg) => !arg.startsWith('-'))?.split(' ', 1)[0]}`;
}

/** Detects each child process as it is spawned, passes it its identity, and watches its channel and its lifecycle. */
export class Children {
  /** The launcher whose workers need the preload added, because the master was not started with it. */
  preloadsUnder: string | undefined;
  readonly #scope: Scope;
  readonly #removers = new Map<ChildProcess, Remover>();
  readonly #byPid = new Map<number, ChannelFacts>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  install(): Remover {
    let stopWatching: Remover | undefined;
    // Waiting for the first child avoids loading `child_process` in programs that do not use it.
    const onChild = (): void => void (stopWatching ??= attempt(() => this.#watchSpawns()));
    const unsubscribe = watchChannel('child_process', onChild);
    // The tracer may have been loaded because a child is being spawned right now.
    if (dormant && mayBeLoaded('child_process')) onChild();
    for (const worker of Object.values(loadedCluster()?.workers ?? {})) {
      if (!worker?.isConnected()) continue;
      this.#scope.facts.becameMaster();
      const ends = { id: this.#scope.self.newChannelId(), countsSent: false, countsReceived: false };
      this.#watch(worker.process, { role: 'app', ends, workerId: String(worker.id) }, 'attach');
    }
    return () => {
      unsubscribe();
      stopWatching?.();
      removerOf([...this.#removers.values()])();
    };
  }

  readonly channelOf = (pid: unknown): ChannelFacts | undefined => this.#byPid.get(Number(pid));

  /** Patches the prototype, because deleting a property from a child would slow down every later send. */
  #watchSpawns(): Remover {
    return wrap(builtin('node:child_process').ChildProcess.prototype, 'spawn', {
      before: ([options], child) => ({ child: child as ChildProcess, plan: this.#prepare(options as SpawnOptions) }),
      after: ({ child, plan }, [options]) => {
        // The list is the child's `spawnargs`, which the application can read.
        if (plan?.wasInjected) (options as SpawnOptions).args?.splice(1, 1);
        if (plan && child.pid !== undefined && child.connected) this.#watch(child, plan, 'fork');
        else plan?.releaseSecrets?.();
        // A launcher starts as many workers as it was told to.
        if (child.pid !== undefined && !plan?.ends.launch) this.#scope.facts.spawned(commandOf(child), child);
      },
    });
  }

  #prepare({ file, args = [], cwd, envPairs, stdio }: SpawnOptions): Plan | undefined {
    const { self, facts, integrations } = this.#scope;
    const env = parseEnvPairs(envPairs ?? []);
    const hasChannel = Array.isArray(stdio) && stdio.includes('ipc');
    const isNode = file === process.execPath;
    const preload = preloadFlag(isNode || hasChannel ? args : [], env.NODE_OPTIONS, cwd);
    if (!hasChannel && preload === undefined) return undefined;

    const workerId = hasChannel && loadedCluster()?.isPrimary ? env.NODE_UNIQUE_ID : undefined;
    const ofScript = hasChannel ? launchOf(args, env) : undefined;
    const hasInheritedScript = ofScript?.slotId !== undefined && ofScript.slotId === self.launchOfScript?.slotId;
    const launch = hasInheritedScript ? undefined : ofScript;
    const role = launch?.role ?? (workerId === undefined ? 'child' : 'app');
    const releaseSecrets = hasChannel
      ? learnChildSecrets(launch?.environment ?? env, args, launch?.directory ?? cwd ?? '.')
      : undefined;
    if (role !== 'child') facts.becameMaster(launch);
    if (launch) attempt(() => integrations[launch.launcher]?.forks(launch, args));

    const handoff = this.#scope.handoffFor(hasChannel ? self.newChannelId() : undefined, stdoutOf(stdio));
    if (hasInheritedScript) handoff.hasInheritedScript = true;
    // `--import` loads after the first turns of the event loop, in which a cluster worker already reads messages.
    const needsPreload =
      (workerId !== undefined && preload === '--import') ||
      (launch !== undefined && launch.launcher === this.preloadsUnder);
    const wasInjected = isNode && needsPreload && PRELOAD_FILE !== undefined;
    if (wasInjected) args.splice(1, 0, (handoff.injected = `--require=${PRELOAD_FILE}`));
    envPairs?.unshift(`${HANDOFF_VARIABLE}=${stringifyJson(handoff)}`);
    if (handoff.channel === undefined) return undefined;
    const isUntraced = preload === undefined && !wasInjected;
    const fields = { under: launch?.launcher, app: launch?.app, preload: isUntraced ? '0' : undefined };
    return { role, ends: { id: handoff.channel, launch, isUntraced }, workerId, fields, wasInjected, releaseSecrets };
  }

  #watch(child: ChildProcess, { role, ends, workerId, fields, releaseSecrets }: Plan, event: 'fork' | 'attach'): void {
    const { facts } = this.#scope;
    const pid = child.pid as number;
    const channel = facts.openChannel({ ...ends, role, peer: `${role}#${pid}`, peerId: String(pid) });
    const workers = loadedCluster()?.workers;
    let known: Worker | undefined;
    // The cluster module lists a worker only after the spawn, and removes it before the worker's last events.
    const worker = (): Worker | undefined => (known ??= workerId === undefined ? undefined : workers?.[workerId]);

    const removers = [
      watchEndpoint(this.#scope, channel, child as unknown as Endpoint, worker),
      wrap(child, 'kill', {
        before: ([signal = 'SIGTERM']) => {
          if (signal !== 0 && this.#byPid.has(pid)) channel.event('stop-asked', { how: signalName(signal) });
        },
      }),
      watchEvents(child, {
        before: (name, code, signal) => {
          if (name === 'spawn') worker();
          else if (name === 'close') this.#removers.delete(child);
          else if (name === 'exit') {
            releaseSecrets?.();
            this.#byPid.delete(pid);
            const exitedAfterDisconnect = worker() && Boolean(known?.exitedAfterDisconnect);
            channel.event('exit', { code, signal, exitedAfterDisconnect } as GivenFields<'exit'>);
          }
        },
      }),
    ];
    this.#removers.set(child, removerOf(removers));
    this.#byPid.set(pid, channel);
    channel.event(event, fields);
    facts.state.startup.completeSoon();
  }
}
