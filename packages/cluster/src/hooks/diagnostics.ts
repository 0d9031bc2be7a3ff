import { debug, debugError } from '@ipc-trace/ipc-logger/debug';
import { subscribe, unsubscribe } from '../host/builtins';
import type { Remover } from '../host/wrap';

/** Subscribes to a diagnostics channel. Errors are caught, because Node would rethrow them as uncaught exceptions. */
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
