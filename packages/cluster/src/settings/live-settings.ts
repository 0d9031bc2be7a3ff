import { dormant } from '@ipc-trace/ipc-logger';
import { resolve, wallClock } from '../host/builtins';
import type { Identity } from '../host/identity';
import type { Environment } from '../host/launch';
import { mayRead, mayTakeStacks } from '../host/permissions';
import { type LevelRequest, confirmRequest, controlFolder, isPrivate, readRequest } from './control-file';
import { type Level, type Settings, type TraceOptions, readSettings } from './settings';

/** The current settings. Options override variables, and a level from `ipc-trace set` overrides both. */
export class LiveSettings {
  readonly #self: Identity;
  /** The variables with which the process started, since those are what the command can read. */
  readonly #startEnvironment: Environment = dormant?.env ?? { TMPDIR: process.env.TMPDIR, TEMP: process.env.TEMP };
  #options: TraceOptions = {};
  #given: Settings;
  #request: LevelRequest | undefined;
  #requestedLevel: Level | undefined;

  constructor(self: Identity, options: TraceOptions) {
    this.#self = self;
    this.#given = this.#read(options, dormant?.env);
  }

  get value(): Settings {
    return { ...this.#given, level: this.#requestedLevel ?? this.#given.level };
  }

  /** Merges `options` into the earlier options. */
  change(options: TraceOptions): void {
    this.#given = this.#read(options);
  }

  #read(options: TraceOptions, env: Environment = process.env): Settings {
    const { launch, directory } = this.#self;
    const settings = readSettings(Object.assign(this.#options, options), launch?.environment ?? env);
    const notices = [...settings.notices, ...this.#permissionNotices(settings)];
    return { ...settings, notices, file: settings.file && resolve(directory, settings.file) };
  }

  #permissionNotices({ stacks }: Settings): string[] {
    const withheld = [
      stacks && !mayTakeStacks() && 'take stacks',
      process.platform === 'linux' && !mayRead('/proc/self/stat') && 'read /proc',
      !mayRead(controlFolder(this.#startEnvironment, process.geteuid?.())) && 'follow ipc-trace set',
    ].filter(Boolean);
    return withheld.length > 0 ? [`Node's permissions do not let the tracer ${withheld.join(', or ')}`] : [];
  }

  /** Looks for a request to this process or to an ancestor. Returns true if the level has changed. */
  poll(): boolean {
    const { lineage, runStart, threadId } = this.#self;
    // Read each time, because the process may have called `setuid`.
    const uid = process.geteuid?.();
    const folder = controlFolder(this.#startEnvironment, uid);
    const found = isPrivate(folder, uid) ? readRequest(folder, lineage, runStart) : undefined;
    if (found?.pid === process.pid && threadId === 0 && found.madeAt !== this.#request?.madeAt)
      confirmRequest(folder, found);
    const request = (this.#request = found ?? this.#request);
    const before = this.#requestedLevel ?? this.#given.level;
    this.#requestedLevel = request && wallClock() < (request.until ?? Infinity) ? request.level : undefined;
    return (this.#requestedLevel ?? this.#given.level) !== before;
  }
}
