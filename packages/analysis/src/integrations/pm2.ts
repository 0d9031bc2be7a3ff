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
  hasHousekeeping: true,
  advice: {
    workersMissing:
      'pm2 gives up after max_restarts, and lists the app as errored. Fix the cause, and run pm2 restart.',
    stopLimit: 'Raise kill_timeout in the ecosystem file to what the app needs, or have it finish sooner.',
    notListening:
      "In a reload pm2 waits only for listen_timeout before it stops the old workers. Raise that, or set wait_ready and send 'ready'. In fork mode each restart leaves a gap.",
    workerCount: 'set instances in the ecosystem file',
    stickySessions: '@socket.io/sticky',
    requestsCut:
      'At SIGINT call server.close(), and exit in its callback. Set kill_timeout above your slowest request.',
  },
  restartAdvice: {
    'memory-limit':
      'Raise max_memory_restart above what the app needs, or find what grows: ipc-trace report plots its memory.',
    'file-change': 'If the app writes that file, add it to ignore_watch. In production, turn watch off.',
  },
};
