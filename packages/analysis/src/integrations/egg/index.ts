import { EGG_OWN_ACTIONS, EGG_SCHEDULE, STICKY_CONNECTION } from '@ipc-trace/ipc-logger';
import { type Advice, withCommand } from '../../formatting/advice';
import type { Channel, Link, Process } from '../../trace/model';
import type { Launcher } from '../launcher';

const READY_ACTIONS = ['agent-start', 'app-start', 'reuse-port-listening'];
const APP_LOG = '<app>-web.log, or the file of customLogger.ipcLogger';

export function eggLogOf(role: string): string {
  return { master: 'master-stdout.log', agent: `egg-agent.log and ${APP_LOG}` }[role] ?? APP_LOG;
}

export const egg: Launcher = {
  name: 'egg',
  title: 'Egg',
  errorLog: "Egg's common-error.log",
  logOf: (role) => `look in ${eggLogOf(role)}`,
  hasWorkerLogs: true,
  awaitsReady: true,
  notifiesParent: true,
  advice: {
    workersMissing: 'Egg does not replace a worker that fails to start. Fix the cause, and restart the service.',
    stopLimit: "Finish sooner in beforeClose, or raise that variable in the master's environment.",
    notListening: withCommand(
      'Egg listens only once a worker has started. See what delays the start, or what ends the workers, with:',
      'read',
    ),
    workerCount: 'set --workers',
    stickySessions: "Egg's sticky option (--sticky)",
    requestsCut:
      "Egg's workers exit at SIGTERM without waiting. Take the host out of the balancer first, and wait for open requests in beforeClose.",
  },
  restartAdvice: {
    'file-change':
      'If the app writes that file, write it outside the watched folders, or add its folder to config.development.ignoreDirs.',
  },
};

/** Egg broadcasts these notifications, so it is no fault if they reach no listener. */
export function isOptionalAction(action: string): boolean {
  return EGG_OWN_ACTIONS.has(action);
}

/** A task's run during a reload is skipped, and the next run makes up for it. */
export function isRepeatedAction(action: string): boolean {
  return action === EGG_SCHEDULE;
}

/** Whether the channel represents the sockets of cluster-client, whose calls only the caller logs. */
export function isLoggedByCallerAlone({ id }: Channel): boolean {
  return id.endsWith('.p0-leader');
}

/** The master has picked the worker by the client's address. */
export function isStickyAction(action: string): boolean {
  return action === STICKY_CONNECTION;
}

export const STICKY_ADVICE =
  'Behind a proxy all clients have its address. Turn sticky mode off, or give each worker a port and let the proxy keep sessions.';

/** The process that is ready if this message is sent, if it is a ready signal. */
export function madeReadyBy(action: string, link: Link): Process | undefined {
  if (action === 'egg-ready') return link.to;
  return READY_ACTIONS.includes(action) ? link.from : undefined;
}

/** The reasons for a dropped or lost message that are specific to Egg's messenger. */
export const MESSENGER_FAILURES: Record<string, [why: string, advice: string | Advice]> = {
  'no-recipient': [
    "Egg's messenger had no live recipient",
    "Send after 'egg-ready', and use the pids from the latest 'egg-pids': a reforked worker has a new one.",
  ],
  'no-handler': [
    "Egg's messenger had none for that action",
    'Call messenger.on for it in every process that it is sent to, before any await in app.js or agent.js. Check its spelling.',
  ],
};
