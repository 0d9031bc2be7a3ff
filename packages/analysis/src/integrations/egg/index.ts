import { EGG_OWN_ACTIONS, EGG_SCHEDULE, STICKY_CONNECTION } from '@ipc-trace/ipc-logger';
import type { Advice } from '../../formatting/advice';
import { sentences } from '../../formatting/phrases';
import type { Channel, Link, Process, TraceEvent } from '../../trace/model';
import type { Launcher } from '../launcher';

const READY_ACTIONS = ['agent-start', 'app-start', 'reuse-port-listening'];
const GRACEFUL_TIMEOUT = 'GRACEFUL_TIMEOUT';
const RELOAD_ADVICE = 'Egg has no reload for production. Take the host out of the balancer while its workers restart.';
const APP_LOG = '<app>-web.log, or the file of customLogger.ipcLogger';

export function eggLogOf(role: string): string {
  return { master: 'master-stdout.log', agent: `egg-agent.log and ${APP_LOG}` }[role] ?? APP_LOG;
}

function stopLimitAdvice(settings: string[]): string {
  return sentences(
    `Finish sooner in beforeClose, or raise ${settings.join(' and ') || 'EGG_APP_CLOSE_TIMEOUT'} in the master's environment.`,
    !settings.includes(GRACEFUL_TIMEOUT) && `Egg 4 also ends beforeClose at ${GRACEFUL_TIMEOUT}.`,
    'If you use egg-scripts stop, raise its --timeout too. Each is 5 s by default.',
  );
}

export const egg: Launcher = {
  name: 'egg',
  title: 'Egg',
  errorLog: "Egg's common-error.log",
  startErrorLog: "the master's standard error (master-stderr.log with --daemon)",
  logOf: (role) => `look in ${eggLogOf(role)}`,
  hasWorkerLogs: true,
  closeSignal: 'SIGTERM',
  awaitsReady: true,
  notifiesParent: true,
  ownStopSetting: GRACEFUL_TIMEOUT,
  advice: {
    workersMissing:
      'Fix the cause, and restart the service. Egg replaces a worker only in production, and only if it had been ready.',
    stopLimit: stopLimitAdvice,
    earlyKill:
      'The master did not send that signal. egg-scripts stop ends the workers after its own --timeout, 5 s by default: raise that, or the time limit of your supervisor.',
    stoppedEarly: () => RELOAD_ADVICE,
    restartGap: () => RELOAD_ADVICE,
    moreWorkers: 'set --workers',
    workerCount: 'set --workers',
    stickySessions: "Egg's sticky mode (sticky: true in eggScriptsConfig or startCluster)",
    strandedConnections: 'Egg stops workers that are still in the rotation. Take the host out of the balancer first.',
    requestsCut:
      "Egg's workers exit at SIGTERM without waiting. Take the host out of the balancer first, and wait for open requests in beforeClose.",
  },
  notReplaced: {
    development: [
      'Egg does not refork in its local environment',
      'Restart the service. On a server, start it with EGG_SERVER_ENV=prod, or with egg-scripts and no --env=local.',
    ],
    'failed-start': ['Egg does not refork a worker that fails to start', 'Fix the cause, and restart the service.'],
    'refork-limit': ['Egg has reached its limit of 60 reforks a minute', 'Fix the cause, and restart the service.'],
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

/** The master cannot tell an overlap from runs that a worker skips, so only `schedule-overlap` may report one. */
export function isJudgedByOwnRule(event: TraceEvent): boolean {
  return event.name === 'task-trouble' && event.fields.kind === 'overlap';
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

/** Why `egg-scripts start --daemon` stops a master, and what to do. */
export const DAEMON_START = {
  stderr: 'egg-scripts stops a start at any output to standard error',
  stderrAdvice: 'Read master-stderr.log. If that is only a warning, remove its cause or start with --ignore-stderr.',
  timeoutAdvice: 'If it only needs longer, raise --timeout of egg-scripts start.',
};

/** The master sends it once all workers have started. */
export function isServiceReadyAction(action: string): boolean {
  return action === 'egg-ready';
}

/** The process that is ready if this message is sent, if it is a ready signal. */
export function madeReadyBy(action: string, link: Link): Process | undefined {
  if (isServiceReadyAction(action)) return link.to;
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
