import type { Advice } from '../formatting/advice';
/** What the reader knows about a launcher such as Egg or pm2, and the advice that depends on it. */
export interface Launcher {
  name: string | undefined;
  /** The name at the start of a sentence. */
  title: string;
  /** The log that has an error's message. */
  errorLog: string;
  /** Where a process with this role writes its lines if no log file is set. */
  logOf(role: string): string;
  /** Explains a master without lines, for a launcher that is often not traced along with its workers. */
  untracedMaster?: [where: string, advice: string];
  /** Workers write to their own log files, and to the master's standard output only until they have a logger. */
  hasWorkerLogs?: boolean;
  /** Workers send a ready signal. */
  awaitsReady?: boolean;
  /** The master sends notifications to its parent, which need not listen for them. */
  notifiesParent?: boolean;
  /** It has messages of its own, whose counts are logged only with each heartbeat. */
  hasHousekeeping?: boolean;
  advice: {
    workersMissing: string;
    stopLimit: string;
    notListening: string | Advice;
    requestsCut: string;
    /** Names the way to keep each client on one worker. */
    stickySessions: string;
    /** Names the setting for the number of workers. */
    workerCount: string;
  };
  /** By the cause of the restarts. */
  restartAdvice?: Record<string, string | undefined>;
}
