import { dormant } from '@ipc-trace/ipc-logger';
import { resolve, wallClock } from '../host/builtins';
import type { Identity } from '../host/identity';
import type { Environment } from '../host/launch';
import { mayRead, mayTakeStacks } from '../host/permissions';
import {
  LIVE_SETTINGS,
  type LiveSetting,
  type SettingRequest,
  confirmRequest,
  controlFolder,
  isPrivate,
  readRequest,
} from './control-file';
import { type Settings, type TraceOptions, readSettings } from './settings';

/** The current settings. Options override variables, and a value from `ipc-trace set` overrides both. */
export class LiveSettings {
  readonly #self: Identity;
  /** The variables with which the process started, since those are what the command can read. */
  readonly #startEnvironment: Environment = dormant?.env ?? { TMPDIR: process.env.TMPDIR, TEMP: process.env.TEMP };
  #options: TraceOptions = {};
  #given: Settings;
  /** The last request for each setting. */
  readonly #requests: Partial<Record<LiveSetting, SettingRequest>> = {};
  /** The values of those that have not expired. */
  #requested: Partial<Pick<Settings, LiveSetting>> = {};

  constructor(self: Identity, options: TraceOptions) {
    this.#self = self;
    this.#given = this.#read(options, dormant?.env);
  }

  get value(): Settings {
    const { level = this.#given.level, stacks = this.#given.stacks } = this.#requested;
    const notices = [...this.#given.notices, ...this.#permissionNotices(stacks)];
    return { ...this.#given, level, stacks, notices };
  }

  /** Merges `options` into the earlier options. */
  change(options: TraceOptions): void {
    this.#given = this.#read(options);
  }

  #read(options: TraceOptions, env: Environment = process.env): Settings {
    const { launch, directory } = this.#self;
    const settings = readSettings(Object.assign(this.#options, options), launch?.environment ?? env);
    return { ...settings, file: settings.file && resolve(directory, settings.file) };
  }

  #permissionNotices(stacks: boolean): string[] {
    const withheld = [
      stacks && !mayTakeStacks() && 'take stacks',
      process.platform === 'linux' && !mayRead('/proc/self/stat') && 'read /proc',
      !mayRead(controlFolder(this.#startEnvironment, process.geteuid?.())) && 'follow ipc-trace set',
    ].filter(Boolean);
    return withheld.length > 0 ? [`Node's permissions do not let the tracer ${withheld.join(', or ')}`] : [];
  }

  /** Looks for requests to this process or to an ancestor. Returns true if a setting has changed. */
  poll(): boolean {
    // Read each time, because the process may have called `setuid`.
    const uid = process.geteuid?.();
    const folder = controlFolder(this.#startEnvironment, uid);
    if (isPrivate(folder, uid)) for (const setting of LIVE_SETTINGS) this.#readRequest(folder, setting);
    const before = this.#requested;
    const after = { level: this.#validRequest('level')?.level, stacks: this.#validRequest('stacks')?.stacks };
    this.#requested = after;
    return LIVE_SETTINGS.some((name) => (after[name] ?? this.#given[name]) !== (before[name] ?? this.#given[name]));
  }

  #readRequest(folder: string, setting: LiveSetting): void {
    const { lineage, runStart, threadId } = this.#self;
    const found = readRequest(folder, setting, lineage, runStart);
    if (!found) return;
    if (found.pid === process.pid && threadId === 0 && found.madeAt !== this.#requests[setting]?.madeAt)
      confirmRequest(folder, setting, found);
    this.#requests[setting] = found;
  }

  #validRequest(setting: LiveSetting): SettingRequest | undefined {
    const request = this.#requests[setting];
    return request && wallClock() < (request.until ?? Infinity) ? request : undefined;
  }
}
