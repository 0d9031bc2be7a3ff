// What a launcher such as Egg or pm2 has decided about a process. Only `integrations/` knows how to find that out.

export type Environment = Readonly<Record<string, string | undefined>>;

export interface StopLimit {
  stopLimit: number;
  stopSetting: string;
}

export interface Launch {
  launcher: string;
  role: 'app' | 'agent';
  /** Set if the launcher runs several apps. */
  app?: string;
  /** The launcher's id for the worker slot. A restarted worker has the same one. */
  slotId?: string;
  /** How many of its kind there should be. */
  wanted?: number;
  /** Whether its place should be filled once it has left. Undefined where the launcher does not show that. */
  isStillWanted?(): boolean | undefined;
  limit?: StopLimit;
  /** Its variables and its folder, if the launcher sets those only after the preloads. Its parent keeps to its settings. */
  environment?: Environment;
  directory?: string;
  /** The launcher reads its standard output only to copy that to a log. */
  copiesOutput?: boolean;
  /** Set if it takes messages while it is still loading, and says with one when it is ready. */
  isReadySignal?(action: string, isFromChild: boolean): boolean;
  /** The launcher's own messages, which are counted and get no lines. */
  isHousekeeping?(action: string): boolean;
  /** Its parent also passes a message back to its sender, and wraps a string in an object. */
  hasRouter?: boolean;
}
