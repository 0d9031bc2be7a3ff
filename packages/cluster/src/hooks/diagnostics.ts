import { debug, debugError } from '@ipc-trace/ipc-logger/debug';
import { subscribe, unsubscribe } from '../host/builtins';
import type { Remover } from '../host/wrap';

/** Node would turn an error of a subscriber into an uncaught one. */
export function watchChannel<Message>(name: string, onMessage: (message: Message) => void): Remover {
  function subscriber(message: unknown): void {
    try {
      onMessage(message as Message);
    } catch (error) {
      debugError(error);
    }
  }
  subscribe(name, subscriber);
  debug(() => `attached to the diagnostics channel ${name}`);
  return () => void unsubscribe(name, subscriber);
}
