// Egg's master discards some messages before they reach a channel. Only hooks inside Egg see those.
import { at } from '@ipc-trace/ipc-logger';
import { entryAt, join } from '../../host/builtins';
import { type Remover, removerOf, wrap } from '../../host/wrap';
import type { ChannelFacts } from '../../recording/facts';
import type { Scope } from '../../hooks/scope';
import { callerMatching, withClassesOf } from './classes';
import { WORKER_SCRIPT } from './launch';

const THREAD_STARTER = /[\\/]utils[\\/]mode[\\/]impl[\\/]worker_threads[\\/]agent\.js$/;
const ROLES = ['app', 'agent'] as const;
const RECIPIENTS = { sendToAppWorker: 'app', sendToAgentWorker: 'agent' } as const;

interface EggProcess {
  workerId?: unknown;
  instance?: { connected?: boolean; process?: { connected?: boolean } };
}

export class EggMaster {
  readonly #scope: Scope;
  readonly #removers: Remover[] = [];
  readonly #nowhere = new Map<string, ChannelFacts>();
  #state: 'new' | 'hooked' | 'removed' = 'new';

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  remove(): void {
    this.#state = 'removed';
    removerOf(this.#removers)();
  }

  forks(args: readonly string[]): void {
    const folder = args.map((arg) => WORKER_SCRIPT.exec(arg)?.[1]).find(Boolean);
    if (folder !== undefined && this.#state === 'new') this.#hook(folder);
  }

  startsThread(): void {
    const starter = this.#state === 'new' ? callerMatching(THREAD_STARTER) : undefined;
    if (starter !== undefined) this.#hook(starter.replace(THREAD_STARTER, ''));
  }

  /** `folder` holds the `agent_worker.js` that the master starts. */
  #hook(folder: string): void {
    const workerFiles = (mode: string): string[] =>
      ROLES.map((role) => join(folder, `utils/mode/impl/${mode}/${role}.js`));
    const files = [join(folder, 'utils/messenger.js'), ...workerFiles('process'), ...workerFiles('worker_threads')];
    // Another program may have a file of that name, and must not have its files loaded by us.
    if (!files.every(entryAt)) return;
    this.#state = 'hooked';
    this.#scope.facts.becameMaster({ launcher: 'egg', hasRouter: true });
    withClassesOf(files, ([messengers = [], ...workers]) => {
      if (this.#state !== 'removed') this.#wrap(messengers, workers);
    });
  }

  #wrap(messengers: object[], workers: object[][]): void {
    const { channelOf } = this.#scope;
    let handedOver = 0;
    for (const [index, prototypes] of workers.entries()) {
      const before = ([message]: unknown[], worker: unknown): void => {
        const { instance, workerId } = worker as EggProcess;
        handedOver++;
        // It returns without touching a closed channel.
        if ((instance?.process ?? instance)?.connected === false)
          this.#drop(channelOf(workerId) ?? this.#channelTo(ROLES[index % 2] as string), 'channel-closed', message);
      };
      for (const prototype of prototypes)
        if (Object.hasOwn(prototype, 'send')) this.#removers.push(wrap(prototype, 'send', { before }));
    }
    for (const prototype of messengers) {
      for (const [method, role] of Object.entries(RECIPIENTS)) {
        const after = (before: number, [message]: unknown[], _: unknown, hasThrown: boolean): void => {
          if (handedOver === before && !hasThrown) this.#drop(this.#channelTo(role), 'no-recipient', message);
        };
        this.#removers.push(wrap(prototype, method, { before: () => handedOver, after }));
      }
      const before = ([message]: unknown[]): void => {
        if (!process.connected) this.#drop(this.#channelTo('parent'), 'no-recipient', message);
      };
      this.#removers.push(wrap(prototype, 'sendToParent', { before }));
    }
  }

  #drop(channel: ChannelFacts, reason: string, message: unknown): void {
    const wanted = at(message, 'receiverWorkerId') ?? at(message, 'receiverPid');
    const isAddressed = reason === 'no-recipient' && wanted !== undefined;
    channel.dropped(channel.sending(message), reason, {
      wanted: isAddressed ? String(wanted).slice(0, 20) : undefined,
    });
  }

  /** Stands for the channel that a message had no one to take. */
  #channelTo(role: string): ChannelFacts {
    const { facts, self } = this.#scope;
    const channel =
      this.#nowhere.get(role) ?? facts.openChannel({ id: `${self.branch}.no-${role}`, peer: role, peerId: 'none' });
    this.#nowhere.set(role, channel);
    return channel;
  }
}
