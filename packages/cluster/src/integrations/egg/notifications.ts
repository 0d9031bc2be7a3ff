import { EGG_OWN_ACTIONS, at } from '@ipc-trace/ipc-logger';

/** Egg sends these to whoever happens to be there, in any process. */
export function isEggNotification(action: string, message: unknown): boolean {
  return EGG_OWN_ACTIONS.has(action) && at(message, 'action') === action;
}
