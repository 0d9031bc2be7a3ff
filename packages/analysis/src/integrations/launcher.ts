import type { Advice } from '../formatting/advice';
/** What the reader knows of a launcher. */
export interface Launcher {
  name: string | undefined;
  /** As the subject of a sentence. */
  title: string;
  /** Where an error's message is. */
  errorLog: string;
  /** Where the lines of a process with this role are, without a log file. */
  logOf(role: string): string;
  /** For a master that has no lines, if the launcher is not traced along with its workers. */
  untracedMaster?: [where: string, advice: string];
  /** Its workers' lines go to files of their own, and to the master's standard output only until they have a logger. */
  hasWorkerLogs?: boolean;
  /** Its workers say when they are ready. */
  awaitsReady?: boolean;
  /** Its master sends news to whatever has started it, which need not listen. */
  notifiesParent?: boolean;
  /** Its own messages are counted only with each heartbeat. */
  hasChatter?: boolean;
  advice: {
    workersMissing: string;
    stopLimit: string;
    notListening: string | Advice;
    requestsCut: string;
    /** Names the way to keep each client on one worker. */
    stickySessions: string;
  };
  /** By the cause of its restarts. */
  restartAdvice?: Record<string, string | undefined>;
}
