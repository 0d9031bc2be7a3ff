// The interface between the hooks and an integration.
import type { ChannelFacts, MessageFacts } from '../facts';
import type { Launch } from '../host/launch';
import type { Remover } from '../host/wrap';

/** An integration's hooks inside a process that its launcher has started. */
export interface WorkerWatch {
  /** Receives each message that has a listener. */
  received: MessageFacts['received'];
  /** A listener for messages is being added. */
  listenerAdded(): void;
  remove: Remover;
}

/** The hooks into one launcher, such as Egg or pm2. */
export interface Integration {
  /** The launcher is about to start a process with these arguments. The integration may add to `launch`. */
  forks(launch: Launch, args: readonly string[]): void;
  /** A thread is being started, perhaps by the launcher. */
  startsThread?(): void;
  watchWorker?(channel: ChannelFacts): WorkerWatch;
  remove: Remover;
}

/** By the launcher's name. */
export type Integrations = Readonly<Record<string, Integration>>;
