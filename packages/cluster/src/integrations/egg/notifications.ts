import { EGG_OWN_ACTIONS, at } from '@ipc-trace/ipc-logger';

/** Egg broadcasts these notifications, so it is no fault if they reach no listener. */
export function isEggNotification(action: string, message: unknown): boolean {
  return EGG_OWN_ACTIONS.has(action) && at(message, 'action') === action;
}
