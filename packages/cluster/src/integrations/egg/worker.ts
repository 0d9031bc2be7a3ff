import type { EventEmitter } from 'node:events';
import { EGG_OWN_ACTIONS, type Fields, type HookName, isObject } from '@ipc-trace/ipc-logger';
import type { ChannelFacts } from '../../facts';
import type { Scope } from '../../hooks/scope';
import { TRACER_FILE, dirname, join, sep } from '../../host/builtins';
import { type Caller, callers } from '../../host/call-stack';
import { type Remover, removerOf, wrap } from '../../host/wrap';
import type { Handle } from '../../messages/handle';
import type { WorkerWatch } from '../integration';
import { withClassesOf } from './classes';
import { watchCloseHooks } from './close-hooks';
import { ClusterClientWatch } from './cluster-client';
import { isStartedByEgg } from './launch';
import { LoadedTasks } from './loaded-tasks';
import { watchLoggers } from './loggers';

const MESSENGER_FILE = /[\\/]core[\\/]messenger[\\/]ipc\.js$/;

interface Messenger extends EventEmitter {
  opids?: unknown[];
}

interface Application {
  baseDir?: string;
  schedules?: object;
  timing?: { toJSON(): { name: string; end?: number }[] };
}

/** The timings named `... Start` cover the whole start-up, so they are left out. */
function openTasks({ timing, baseDir }: Application): string[] {
  const open = timing?.toJSON().filter(({ name, end }) => end === undefined && !/^\w+ Start$/.test(name)) ?? [];
  return open.map(({ name }) => name.replace(`${baseDir}/`, ''));
}

/** Judged by the folder of the worker's script, since each package manager names a package's folder in its own way. */
function isListeningFromEgg(stack: readonly Caller[]): boolean {
  // Other wrappers of `process.emit` are between ours and Node's `addListener`.
  const outer = stack.slice(stack.findIndex(({ name }) => name === '_addListener') + 1);
  const caller = outer.find(({ file }) => !file.startsWith('node:') && file !== TRACER_FILE);
  return caller === undefined || caller.file.startsWith(dirname(process.argv[1] ?? '') + sep);
}

/** Hooks into Egg's agent or app worker, to observe the messenger's listeners and the application's start-up. */
export class EggWorker implements WorkerWatch {
  readonly #scope: Scope;
  readonly #channel: ChannelFacts;
  readonly #removers: Remover[] = [];
  readonly #unattached = new Set<HookName>(['egg-messenger', 'egg-application', 'egg-cluster-client']);
  readonly #tasks: LoadedTasks;
  #messenger: Messenger | undefined;
  /** `message` listeners other than the messenger's. Any of them may handle any action. */
  #otherListeners = 0;
  #state: 'new' | 'hooked' | 'removed' = 'new';

  constructor(scope: Scope, channel: ChannelFacts) {
    this.#scope = scope;
    this.#channel = channel;
    this.#tasks = new LoadedTasks(scope);
    this.#removers.push(scope.facts.addMonitor('egg-tasks', this.#tasks));
    if (isStartedByEgg(process.argv)) scope.facts.state.startup.whenComplete(() => this.#reportUnattached());
  }

  #reportUnattached(): void {
    for (const name of this.#unattached) this.#scope.facts.hookMissing(name);
  }

  remove(): void {
    this.#state = 'removed';
    removerOf(this.#removers)();
  }

  /** Called while a `message` listener is being added. It may be that of Egg's messenger. */
  listenerAdded(): void {
    const stack = callers();
    const file = stack.find((caller) => MESSENGER_FILE.test(caller.file))?.file;
    // Egg's own script listens for sticky connections, once the application has loaded.
    if (file === undefined && !isListeningFromEgg(stack)) this.#otherListeners++;
    if (file === undefined || this.#state !== 'new') return;
    this.#state = 'hooked';
    withClassesOf([file], ([prototypes = []]) => {
      for (const each of prototypes) if ('sendRandom' in each) this.#wrapMessenger(each);
    });
    withClassesOf([join(dirname(file), '../../egg.js')], ([prototypes = []]) => {
      for (const each of prototypes) if (Object.hasOwn(each, 'dumpConfig')) this.#wrapApplication(each);
    });
    const clients = new ClusterClientWatch(this.#scope, () => this.#agentId());
    this.#removers.push(() => clients.remove());
    if (clients.install(file)) this.#unattached.delete('egg-cluster-client');
  }

  /** Egg sends a worker the agent's id only after the worker has started, and again when the agent is replaced. */
  #agentId(): string | undefined {
    const { threadId, handoff } = this.#scope.self;
    const announced = Number(this.#messenger?.opids?.[0]);
    if (!announced) return handoff?.agentId;
    return threadId === 0 ? String(announced) : `${process.pid}t${announced}`;
  }

  #wrapMessenger(prototype: object): void {
    if (this.#state === 'removed') return;
    const before = (_: unknown, messenger: unknown): void => {
      this.#messenger = messenger as Messenger;
      stopSearching();
    };
    const stopSearching = removerOf(['on', 'emit'].map((method) => wrap(prototype, method, { before })));
    const beforeSendRandom = ([action, data]: unknown[], messenger: unknown): void => {
      if ((messenger as Messenger).opids?.length === 0)
        this.#channel.messages.dropped(this.#channel.messages.sending({ action, data }), 'no-recipient');
    };
    this.#removers.push(stopSearching, wrap(prototype, 'sendRandom', { before: beforeSendRandom }));
    this.#unattached.delete('egg-messenger');
  }

  #wrapApplication(prototype: object): void {
    if (this.#state === 'removed') return;
    const { facts, self } = this.#scope;
    const found = (application: unknown): void => {
      facts.state.startup.trackTasks(() => openTasks(application as Application));
      this.#tasks.tasks = () => (application as Application).schedules;
    };
    const stopWatchingStart = wrap(prototype, 'emit', {
      before([event, error], application) {
        if (event === 'error') facts.threw('start-failed', error);
        else if (event === 'ready_stat' || event === 'ready_timeout' || event === 'startTimeout') found(application);
        if (event === 'startTimeout') facts.event('start-timeout');
        // From now on the application emits two events for each request, so the hook would be expensive.
        else if (event === 'request') stopWatchingStart();
      },
    });
    this.#removers.push(
      watchLoggers(prototype, facts, self.launch?.role === 'agent'),
      watchCloseHooks(prototype, facts),
      wrap(prototype, 'dumpConfig', { before: (_, application) => found(application) }),
      stopWatchingStart,
    );
    this.#unattached.delete('egg-application');
  }

  /** The process has a listener, which is the messenger. The messenger may still have no listener for the action. */
  received(message: unknown, number: number, handle?: Handle, fields?: Fields): void {
    const { action, receiverPid, receiverWorkerId } = (isObject(message) ? message : {}) as Record<string, unknown>;
    const isIgnored =
      typeof action === 'string' &&
      this.#messenger?.listenerCount(action) === 0 &&
      this.#otherListeners === 0 &&
      !EGG_OWN_ACTIONS.has(action);
    if (!isIgnored) this.#channel.messages.received(message, number, handle, fields);
    else if ((receiverWorkerId ?? receiverPid) !== undefined)
      this.#channel.messages.unheard(message, number, 'no-handler', handle, fields);
    // It may be a broadcast that another process handles.
    else this.#channel.messages.received(message, number, handle, { ...fields, ignored: 1 });
    this.#tasks.received(action, message);
  }
}
