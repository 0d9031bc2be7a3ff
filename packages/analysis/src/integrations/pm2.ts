import type { Launcher } from './launcher';

export const pm2: Launcher = {
  name: 'pm2',
  title: 'pm2',
  errorLog: "pm2's error log",
  logOf: () => "look in the app's files in ~/.pm2/logs",
  untracedMaster: [
    "pm2's daemon is not traced, or writes to ~/.pm2/pm2.log",
    'Only the daemon sees a worker being killed. To trace it too, run pm2 kill, and start pm2 with the preload in NODE_OPTIONS and with EGG_CLUSTER_IPC_LOG_FILE.',
  ],
  hasChatter: true,
  advice: {
    workersMissing:
      'pm2 gives up after max_restarts, and lists the app as errored. Fix the cause, and run pm2 restart.',
    stopLimit: 'Raise kill_timeout in the ecosystem file to what the app needs, or have it finish sooner.',
  },
};
