import { type EventName, type GivenFields, LineFormat, faultLevelOf, markerOf } from '@ipc-trace/ipc-logger';
import type { Identity } from '../host/identity';
import type { Settings } from '../settings/settings';
import type { Output, Severity } from './output';

const REFUSALS: Record<string, string | undefined> = {
  FOREIGN_LINK: ": a link on its path is another user's",
  FOREIGN_FILE: ": it is another user's, or has a second hard link, in a folder that others can write to",
};

/** Passes finished lines to the sink, and logs notices about the settings and the log file. */
export class LogWriter {
  settings: Settings;
  /** The last reading of the clock, for a line or a tick. */
  roughMicros = NaN;
  readonly self: Identity;
  readonly output: Output;
  readonly #notices: Set<string>;
  #own: { format: LineFormat; marker: string } | undefined;
  #sinkDepth = 0;

  constructor(self: Identity, output: Output, settings: Settings) {
    this.self = self;
    this.output = output;
    this.settings = settings;
    // Children inherit an invalid setting, and one notice is enough.
    this.#notices = new Set(self.handoff?.notices);
  }

  configure(settings: Settings): void {
    this.settings = settings;
    this.output.configure(settings);
    if (!this.isOpen) return;
    if (settings.level !== 'none') this.output.probeFile();
    this.reportFileError();
    for (const text of settings.notices) this.notice(text);
  }

  /** Nothing is written before this call. */
  open(): void {
    this.output.prepare();
    const { branch, id } = this.self;
    this.#own = { format: new LineFormat(branch, id), marker: markerOf(branch) };
    this.roughMicros = this.self.now();
  }

  /** Reports an error of the log file, follows a rotation, and writes batched lines. */
  maintain(): void {
    this.reportFileError();
    this.output.eachOwnSink('maintain');
  }

  close(): void {
    this.settings = { ...this.settings, level: 'none' };
    this.output.eachOwnSink('close');
  }

  get isOpen(): boolean {
    return this.#own !== undefined;
  }

  get marker(): string {
    return this.#own?.marker ?? '';
  }

  get notices(): string[] {
    return [...this.#notices];
  }

  /** A message that is sent while the sink runs carries a trace line. Logging it would cause an endless loop. */
  get isInSink(): boolean {
    return this.#sinkDepth > 0;
  }

  write(severity: Severity, line: string, micros: number, isSample = false): void {
    if (this.settings.level === 'none') return;
    this.roughMicros = micros;
    this.#sinkDepth++;
    this.output.write(severity, line, micros, isSample);
    this.#sinkDepth--;
  }

  /** Logs an event that is about this process alone. */
  event<Name extends EventName>(name: Name, fields: GivenFields<Name>, micros: number = this.self.now()): void {
    const line = this.#own?.format.event(this.self.name, name, fields, micros);
    if (line) this.write(faultLevelOf(name, fields) ? 'warn' : 'info', line, micros);
  }

  /** Each text is logged once. */
  notice(text: string, fields?: GivenFields<'notice'>): void {
    if (!this.#isNewNotice(text)) return;
    if (this.output.fileError()?.cannotBe === 'written') this.#noticeAfterFile({ ...fields, text });
    else this.event('notice', { ...fields, text });
  }

  #noticeAfterFile(fields: GivenFields<'notice'>): void {
    const now = this.self.now();
    if (this.#own) this.output.warnAfterFile(this.#own.format.event(this.self.name, 'notice', fields, now), now);
  }

  #isNewNotice(text: string): boolean {
    if (!this.isOpen || this.settings.level === 'none' || this.#notices.has(text)) return false;
    this.#notices.add(text);
    return true;
  }

  reportFileError(): void {
    const problem = this.output.fileError();
    if (!problem || !this.#own) return;
    const { path, cannotBe, code } = problem;
    const text = `The log file ${path} cannot be ${cannotBe} (${code}${REFUSALS[code] ?? ''})`;
    if (cannotBe === 'rotated') return this.notice(text);
    if (this.#isNewNotice(text)) this.#noticeAfterFile({ code, text });
  }

  reportLosses(): void {
    this.output.reportLosses((count, reason) => this.event('lines-lost', { count, reason }));
  }
}
