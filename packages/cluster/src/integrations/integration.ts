// What the hooks ask of an integration. It answers with general facts.
import type { ChannelFacts, MessageFacts } from '../facts';
import type { Launch } from '../host/launch';
import type { Remover } from '../host/wrap';

/** Inside a process that a launcher has started. */
export interface WorkerWatch {
  /** Takes each message that has a listener. */
  received: MessageFacts['received'];
  /** A listener for messages is being added. */
  listenerAdded(): void;
  remove: Remover;
}

export interface Integration {
  /** The launcher is about to start one of its processes with these arguments. It may add to what is known of that. */
  forks(launch: Launch, args: readonly string[]): void;
  /** A thread is being started, perhaps by the launcher. */
  startsThread?(): void;
  watchWorker?(channel: ChannelFacts): WorkerWatch;
  remove: Remover;
}

export type Integrations = Readonly<Record<string, Integration>>;
