// Describes how a launcher such as Egg or pm2 runs a process. Only `integrations/` knows how to detect that.

/** Environment variables, as in `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The milliseconds that a launcher allows for a graceful shutdown, and the name of the setting for that. */
export interface StopLimit {
  stopLimit: number;
  stopSetting: string;
}

/** What a launcher's decision to replace a worker depends on. */
export interface EndedWorker {
  wasReady: boolean;
  /** The restarts of all workers of its app in the minute before. */
  recentRestarts: number;
}

/** The reasons are part of the log format. `delayMs` is the time that the launcher waits. */
export interface NoReplacement {
  reason:
    | 'development'
    | 'failed-start'
    | 'refork-limit'
    | 'max-restarts'
    | 'restart-delay'
    | 'no-autorestart'
    | 'stop-exit-code';
  delayMs?: number;
}

/** What is known about one process that a launcher has started. */
export interface Launch {
  launcher: string;
  role: 'app' | 'agent';
  /** Set if the launcher runs several apps. */
  app?: string;
  /** The folder of the application, if the launcher runs only one. */
  program?: string;
  /** The application's main script, if the process starts in a script of the launcher. */
  script?: string;
  /** The launcher's id for the worker slot. A restarted worker has the same one. */
  slotId?: string;
  /** The launcher runs in a mode for development, in which it reloads at each edit. */
  isDevelopment?: boolean;
  /** How many processes of this role should run. */
  wanted?: number;
  /**
   * Whether the launcher wants a replacement once the process has left. Undefined if the launcher does not show that.
   */
  isStillWanted?(): boolean | undefined;
  /** Why the launcher does not replace the process once it has ended, or not at once. */
  whyNotReplaced?(worker: EndedWorker): NoReplacement | undefined;
  limit?: StopLimit;
  /** The resident memory at which the launcher restarts the process. */
  restartRss?: number;
  /**
   * The process's variables and directory, if the launcher sets them only after the preloads. The parent follows the
   * settings in these variables too.
   */
  environment?: Environment;
  directory?: string;
  /** The launcher reads the process's standard output only to copy it to a log. */
  copiesOutput?: boolean;
  /** Set if the process receives messages while it is still loading. Detects the message that marks it as ready. */
  isReadySignal?(action: string, isFromChild: boolean): boolean;
  /** Detects the launcher's own messages, which are counted but not logged. */
  isHousekeeping?(action: string): boolean;
  /** The master routes messages: it may pass one back to its sender, and it wraps a string in an object. */
  hasRouter?: boolean;
}
