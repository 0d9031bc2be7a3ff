import { subscribe, unsubscribe } from '../host/builtins';
import type { Remover } from '../host/wrap';

/** Node would turn an error of a subscriber into an uncaught one. */
export function watchChannel<Message>(name: string, onMessage: (message: Message) => void): Remover {
  function subscriber(message: unknown): void {
    try {
      onMessage(message as Message);
    } catch {}
  }
  subscribe(name, subscriber);
  return () => void unsubscribe(name, subscriber);
}
