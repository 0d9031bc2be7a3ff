// Action and protocol names that both the tracer and the reader use.

/** Egg broadcasts these notifications, so it is no fault if they reach no listener. */
export const EGG_OWN_ACTIONS: ReadonlySet<string> = new Set([
  'agent-start',
  'agent-worker-died',
  'app-start',
  'app-worker-died',
  'debug',
  'egg-pids',
  'egg-ready',
  'graceful:disconnect',
  'realport',
]);

/** Both an action and a protocol. */
export const EGG_SCHEDULE = 'egg-schedule';
/** A protocol that does not use Node's IPC. Only the caller logs its calls. */
export const CLUSTER_CLIENT = 'cluster-client';

export const STICKY_CONNECTION = 'sticky-session:connection';
export const NEW_CONNECTION = 'cluster:newconn';
/** The name for all actions that were too many to count separately. */
export const OTHER_ACTIONS = '<other>';

/** Every acknowledgement has its own number, but all count as one action. */
export function actionGroup(action: string): string {
  return action.startsWith('cluster:ack#') ? 'cluster:ack' : action;
}
