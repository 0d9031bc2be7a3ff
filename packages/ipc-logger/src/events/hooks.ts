/** The hooks into Egg and pm2, each with what the logs cannot show without it. The names are part of the log format. */
export const HOOKS = {
  'egg-master': "messages that Egg's master drops, and scheduled tasks that overlap, fail or run twice",
  'egg-messenger': "messages for which Egg's messenger has no listener or no recipient",
  'egg-application': "errors in Egg's start and in messenger listeners, and the reason for a reload",
  'egg-cluster-client': 'calls and leaders of cluster-client',
  'pm2-daemon': 'why pm2 stops or restarts an app, and whether it has given up on one',
};

/** The name of a hook, as in the `unhooked` field. */
export type HookName = keyof typeof HOOKS;
