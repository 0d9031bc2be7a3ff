import type { ChildProcess } from 'node:child_process';
import { EGG_SCHEDULE, at } from '@ipc-trace/ipc-logger';
import type { ChannelFacts } from '../../facts';
import type { Scope } from '../../hooks/scope';
import { entryAt, join } from '../../host/builtins';
import { callers } from '../../host/call-stack';
import { loadedCluster } from '../../host/identity';
import { type Remover, removerOf, wrap } from '../../host/wrap';
import { isLoaded, withClassesOf } from './classes';
import { daemonStartFields } from './daemon-start';
import { WORKER_SCRIPT, isStartedByEgg, startOptionsIn } from './launch';
import { ScheduleWatch } from './schedule';

const THREAD_STARTER = /[\\/]utils[\\/]mode[\\/]impl[\\/]worker_threads[\\/]agent\.js$/;
const ROLES = ['app', 'agent'] as const;
const RECIPIENTS = { sendToAppWorker: 'app', sendToAgentWorker: 'agent' } as const;

interface EggProcess {
  workerId?: unknown;
  instance?: { connected?: boolean; process?: { connected?: boolean }; threadId?: number };
}

/**
 * egg-cluster 1, which Egg 2 and Midway 3 use, has no worker class. Returns the processes that its messenger sends to.
 */
function plainRecipients(messenger: unknown, role: string, message: unknown): EggProcess[] {
  if (role === 'agent') {
    const agent = (messenger as { master: { agentWorker?: ChildProcess | null } }).master.agentWorker;
    return agent ? [{ workerId: agent.pid, instance: agent }] : [];
  }
  const wanted = at(message, 'receiverPid');
  return Object.values(loadedCluster()?.workers ?? {}).flatMap((worker) => {
    const isPicked =
      worker && at(worker, 'state') !== 'disconnected' && (!wanted || wanted === String(worker.process.pid));
    return isPicked ? { workerId: worker.process.pid, instance: worker } : [];
  });
}

function isClosed({ instance }: EggProcess): boolean {
  return (instance?.process ?? instance)?.connected === false;
}

/**
 * Hooks into Egg's master, to log the messages that it discards before they reach a channel and to follow scheduled
 * tasks.
 */
export class EggMaster {
  readonly #scope: Scope;
  readonly #removers: Remover[] = [];
  readonly #placeholders = new Map<string, ChannelFacts>();
  readonly #schedule: ScheduleWatch;
  #sendCount = 0;
  #state: 'new' | 'hooked' | 'removed' = 'new';

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#schedule = new ScheduleWatch(scope);
  }

  remove(): void {
    this.#state = 'removed';
    removerOf(this.#removers)();
  }

  forks(args: readonly string[]): void {
    const folder = args.map((arg) => WORKER_SCRIPT.exec(arg)?.[1]).find(Boolean);
    const { baseDir } = startOptionsIn(args);
    if (typeof baseDir === 'string') this.#schedule.directory = baseDir;
    if (folder !== undefined && this.#state === 'new') this.#hook(folder, isStartedByEgg(args));
  }

  startsThread(): void {
    const starter = this.#state === 'new' ? callers().find(({ file }) => THREAD_STARTER.test(file)) : undefined;
    if (starter) this.#hook(starter.file.replace(THREAD_STARTER, ''), true);
  }

  /** `folder` holds the `agent_worker.js` that the master starts. */
  #hook(folder: string, isEgg: boolean): void {
    const { facts } = this.#scope;
    const workerFiles = (mode: string): string[] =>
      ROLES.map((role) => join(folder, `utils/mode/impl/${mode}/${role}.js`));
    const classFiles = [...workerFiles('process'), ...workerFiles('worker_threads')];
    const messengerFile = join(folder, 'utils/messenger.js');
    const hasClasses = classFiles.every(entryAt);
    // Another program may have a file of that name, and the tracer must not load that program's files.
    if (!entryAt(messengerFile) || !(hasClasses || isLoaded(messengerFile))) {
      if (isEgg) facts.hookMissing('egg-master');
      return;
    }
    const files = [messengerFile, ...(hasClasses ? classFiles : [])];
    this.#state = 'hooked';
    facts.becameMaster({ launcher: 'egg', hasRouter: true });
    withClassesOf(files, ([messengers = [], ...workers]) => {
      if (this.#state === 'removed') return;
      const routers = messengers.filter((prototype) => Object.keys(RECIPIENTS).every((method) => method in prototype));
      const senders = workers.map((prototypes) => prototypes.filter((prototype) => Object.hasOwn(prototype, 'send')));
      if ([routers, ...senders].some((found) => found.length === 0)) return facts.hookMissing('egg-master');
      this.#wrap(routers, senders);
    });
  }

  #wrap(messengers: object[], workers: object[][]): void {
    const { facts } = this.#scope;
    facts.state.isUnready = true;
    this.#removers.push(
      facts.addMonitor('egg-schedule', this.#schedule),
      facts.addMonitor('egg-start', {
        beforeLog: { signal: () => (facts.state.isUnready ? daemonStartFields() : undefined) },
      }),
    );
    for (const [index, prototypes] of workers.entries()) {
      const before = ([message]: unknown[], worker: unknown): void =>
        this.#sends(message, worker as EggProcess, ROLES[index % 2] as string);
      for (const prototype of prototypes) this.#removers.push(wrap(prototype, 'send', { before }));
    }
    for (const prototype of messengers) {
      for (const [method, role] of Object.entries(RECIPIENTS)) {
        const before = ([message]: unknown[], messenger: unknown): number => {
          const sendsBefore = this.#sendCount;
          if (workers.length === 0)
            for (const worker of plainRecipients(messenger, role, message)) this.#sends(message, worker, role);
          return sendsBefore;
        };
        const after = (sendsBefore: number, [message]: unknown[], _: unknown, hasThrown: boolean): void => {
          if (this.#sendCount === sendsBefore && !hasThrown) this.#drop(this.#channelTo(role), 'no-recipient', message);
        };
        this.#removers.push(wrap(prototype, method, { before, after }));
      }
      const before = ([message]: unknown[]): void => {
        if (at(message, 'action') === 'egg-ready') facts.state.isUnready = false;
        if (!process.connected) this.#drop(this.#channelTo('parent'), 'no-recipient', message);
      };
      this.#removers.push(wrap(prototype, 'sendToParent', { before }));
    }
  }

  #sends(message: unknown, worker: EggProcess, role: string): void {
    this.#sendCount++;
    const channel = this.#scope.channelOf(worker.workerId);
    // Egg returns without touching a closed channel.
    if (isClosed(worker)) this.#drop(channel ?? this.#channelTo(role), 'channel-closed', message);
    if (at(message, 'action') !== EGG_SCHEDULE) return;
    const isGone = (): boolean => isClosed(worker) || worker.instance?.threadId === -1;
    if (role === 'agent') this.#schedule.sentToAgent(message);
    // A worker that is still starting may have no listener yet, and its run would stay open forever.
    else if (channel?.isPeerReady !== false) this.#schedule.sentToWorker(message, { id: worker.workerId, isGone });
  }

  #drop(channel: ChannelFacts, reason: string, message: unknown): void {
    const wanted = at(message, 'receiverWorkerId') ?? at(message, 'receiverPid');
    const isAddressed = reason === 'no-recipient' && wanted !== undefined;
    channel.messages.dropped(channel.messages.sending(message), reason, {
      wanted: isAddressed ? String(wanted).slice(0, 20) : undefined,
    });
  }

  /** A placeholder channel for messages that had no recipient. */
  #channelTo(role: string): ChannelFacts {
    const { facts, self } = this.#scope;
    const channel =
      this.#placeholders.get(role) ??
      facts.openChannel({ id: `${self.branch}.no-${role}`, peer: role, peerId: 'none' });
    this.#placeholders.set(role, channel);
    return channel;
  }
}
