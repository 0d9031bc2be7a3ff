// Describes how a launcher such as Egg or pm2 runs a process. Only `integrations/` knows how to detect that.

/** Environment variables, as in `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The milliseconds that a launcher allows for a graceful shutdown, and the name of the setting for that. */
export interface StopLimit {
  stopLimit: number;
  stopSetting: string;
}

/** What is known about one process that a launcher has started. */
export interface Launch {
  launcher: string;
  role: 'app' | 'agent';
  /** Set if the launcher runs several apps. */
  app?: string;
  /** The launcher's id for the worker slot. A restarted worker has the same one. */
  slotId?: string;
  /** How many processes of this role should run. */
  wanted?: number;
  /**
   * Whether the launcher wants a replacement once the process has left. Undefined if the launcher does not show that.
   */
  isStillWanted?(): boolean | undefined;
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
