/** What the reader knows about a launcher such as Egg or pm2, and the advice that depends on it. */
export interface Launcher {
  name: string | undefined;
  /** The name at the start of a sentence. */
  title: string;
  /** The log that has an error's message. */
  errorLog: string;
  /** The same for a worker that never became ready, if that is another log. */
  startErrorLog?: string;
  /** Where a process with this role writes its lines if no log file is set. */
  logOf(role: string): string;
  /** Explains a master without lines, for a launcher that is often not traced along with its workers. */
  untracedMaster?: [where: string, advice: string];
  /** Workers write to their own log files, and to the master's standard output only until they have a logger. */
  hasWorkerLogs?: boolean;
  /** The signal at which a worker runs its close hooks. It then exits, whatever handles are still open. */
  closeSignal?: string;
  /** Workers send a ready signal. */
  awaitsReady?: boolean;
  /** The master sends notifications to its parent, which need not listen for them. */
  notifiesParent?: boolean;
  /** It has messages of its own, whose counts are logged only with each heartbeat. */
  hasHousekeeping?: boolean;
  advice: {
    workersMissing: string;
    /** `settings` are the names of those that have set the limit. */
    stopLimit(settings: string[]): string;
    /** For a stop that something else ended before the launcher's limit. */
    earlyKill: string;
    /** For an old worker that was stopped before its replacement listened, by what the launcher had reacted to. */
    stoppedEarly(trigger: 'ready' | 'other-server' | 'timeout'): string;
    /** For a restart that stops the workers first. */
    restartGap(isClusterWorker: boolean): string;
    /** Names the way to run several workers. */
    moreWorkers: string;
    requestsCut: string;
    strandedConnections: string;
    /** Names the way to keep each client on one worker. */
    stickySessions: string;
    /** Names the setting for the number of workers. */
    workerCount: string;
  };
  /** A setting for the stop limit that the worker enforces itself, by exiting. */
  ownStopSetting?: string;
  /** By the reason in a `not-replaced` event: a clause that explains it, and what to do. */
  notReplaced?: Record<string, [why: string, advice: string] | undefined>;
  /** By the cause of the restarts. */
  restartAdvice?: Record<string, string | undefined>;
}
