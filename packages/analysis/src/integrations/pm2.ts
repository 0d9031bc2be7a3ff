import type { Launcher } from './launcher';

const COMMAND_ADVICE = 'If nobody meant to deploy that often, look for a script that calls pm2.';

const EARLY_STOP_ADVICE = {
  timeout:
    'Raise listen_timeout above the start-up time. A reload waits only that long, 3 s by default, even with wait_ready.',
  ready: "The new worker sent 'ready' before it listened. Send that in the callback of listen().",
  'other-server':
    "pm2 took another server of the new worker for the sign that it was ready. Set wait_ready, and send 'ready' once this port listens.",
};

/** The message that `wait_ready` waits for. */
export function isReadyAction(action: string): boolean {
  return action === 'ready';
}

export const pm2: Launcher = {
  name: 'pm2',
  title: 'pm2',
  errorLog: "pm2's error log",
  logOf: () => "look in the app's files in ~/.pm2/logs",
  untracedMaster: [
    "pm2's daemon is not traced, or writes to ~/.pm2/pm2.log",
    'Only the daemon sees a worker being killed. To trace it too, run pm2 kill, and start pm2 with the preload in NODE_OPTIONS and with EGG_CLUSTER_IPC_LOG_FILE.',
  ],
  hasHousekeeping: true,
  advice: {
    workersMissing:
      "See the app's status with pm2 list. If it is errored or stopped, fix the cause and run pm2 restart.",
    stopLimit: () => 'Raise kill_timeout in the ecosystem file to what the app needs, or have it finish sooner.',
    earlyKill: 'pm2 did not send that signal. Give it more time in the supervisor that did.',
    stoppedEarly: (trigger) => EARLY_STOP_ADVICE[trigger],
    restartGap: (isClusterWorker) =>
      isClusterWorker
        ? 'pm2 restart and cron_restart stop the workers first. Use pm2 reload, with a listen_timeout above the start-up time.'
        : "In fork mode each restart or reload leaves a gap. Set exec_mode: 'cluster', and use pm2 reload.",
    moreWorkers: "set instances, with exec_mode: 'cluster'",
    workerCount: 'set instances in the ecosystem file',
    stickySessions: '@socket.io/sticky',
    strandedConnections:
      "pm2 signals a worker that is still in the rotation. At SIGINT call require('node:cluster').worker.disconnect(), and exit at its 'disconnect' event.",
    requestsCut:
      'At SIGINT call server.close(), and exit in its callback. Until then call server.closeIdleConnections() on a timer. Set kill_timeout above your slowest request.',
  },
  notReplaced: {
    'max-restarts': ['pm2 has given up after max_restarts', 'Fix the cause, and run pm2 restart.'],
    'restart-delay': [
      'pm2 is waiting for its restart delay',
      'pm2 will start it again by itself. To start it now, run pm2 stop and then pm2 start: pm2 restart fails during the delay. Lower restart_delay or exp_backoff_restart_delay if that wait is too long.',
    ],
    'no-autorestart': ['autorestart is off', 'Fix the cause, and run pm2 restart. Turn autorestart on for a server.'],
    'stop-exit-code': ['its exit code is in stop_exit_codes', 'Fix the cause, and run pm2 restart.'],
  },
  restartAdvice: {
    'memory-limit':
      'Raise max_memory_restart above what the app needs, or find what grows: ipc-trace report plots its memory.',
    cron: 'If that is more often than you meant, check the pattern of cron_restart.',
    reload: COMMAND_ADVICE,
    restart: COMMAND_ADVICE,
    'file-change': 'If the app writes that file, add it to ignore_watch. In production, turn watch off.',
  },
};
