import { debugError, errorName } from '@ipc-trace/ipc-logger';
import type * as OneLogger from 'onelogger';
import type { Identity } from '../host/identity';
import { attempt } from '../host/wrap';
import type { Settings } from '../settings/settings';
import { FdSink } from './fd-sink';
import { FileTarget } from './file-target';
import { LOGGER_NAME, LoggerSink, registeredLogger } from './logger-sink';
import type { Severity } from './prefix';
import { sharedStdout } from './shared-stdout';
import { StdoutTarget, isStdoutPath, isStdoutPipedByParent } from './stdout-target';

export type { Severity };
type Sink = Record<Severity, (line: string, micros: number, isSample: boolean) => unknown>;

function throughOneLogger(currentSink: () => Sink): Sink {
  const { Logger } = require('onelogger') as typeof OneLogger;
  class Facade extends Logger {
    protected override _getRealLogger(): OneLogger.ILogger {
      return currentSink() as OneLogger.ILogger;
    }
  }
  return new Facade({ loggerName: LOGGER_NAME });
}

/** Chooses the sink for each line, passes the line to it through onelogger, and counts lost lines. */
export class Output {
  readonly #self: Identity;
  readonly #stdout: FdSink;
  readonly #logger: LoggerSink;
  #file: { sink: FdSink; target: FileTarget | StdoutTarget; path: string; maxSize: number | undefined } | undefined;
  #facades: { first: Sink; afterFile: Sink } | undefined;
  #lost = 0;
  #lossReason = '';

  constructor(self: Identity) {
    this.#self = self;
    if (self.handoff?.stdoutFullSince !== undefined) sharedStdout.backOff(self.handoff.stdoutFullSince);
    this.#stdout = new FdSink(
      new StdoutTarget(() => !isStdoutPipedByParent(self), self.threadId === 0),
      this.#countLoss,
    );
    this.#logger = new LoggerSink(this.#countLoss);
  }

  readonly #countLoss = (count: number, reason: string): void => {
    this.#lost += count;
    this.#lossReason = reason;
  };

  readonly #afterFile = (): FdSink | LoggerSink => (registeredLogger() ? this.#logger : this.#stdout);
  readonly #first = (): FdSink | LoggerSink => this.#file?.sink ?? this.#afterFile();

  /** Loads onelogger. That has to come before the hooks, since `node --watch` sends a message for each module. */
  prepare(): { first: Sink; afterFile: Sink } | undefined {
    return (this.#facades ??= attempt(() => ({
      first: throughOneLogger(this.#first),
      afterFile: throughOneLogger(this.#afterFile),
    })));
  }

  configure({ file: path, maxSize }: Pick<Settings, 'file' | 'maxSize'>): void {
    if (path === this.#file?.path && maxSize === this.#file?.maxSize) return;
    this.#file = void this.#file?.sink.close();
    if (path === undefined) return;
    const target = isStdoutPath(path)
      ? new StdoutTarget(() => true, this.#self.threadId === 0)
      : new FileTarget(path, maxSize);
    this.#file = { sink: new FdSink(target, this.#countLoss), target, path, maxSize };
  }

  get sinkName(): 'file' | 'logger' | 'stdout' {
    return this.#file ? 'file' : registeredLogger() ? 'logger' : 'stdout';
  }

  write(severity: Severity, line: string, micros: number, isSample = false): void {
    try {
      (this.#facades?.first ?? this.#first())[severity](line, micros, isSample);
    } catch (error) {
      debugError(error);
      this.#countLoss(1, errorName(error));
    }
  }

  /** Writes to the next sink in the order. It is used to report that the file cannot be written. */
  warnAfterFile(line: string, micros: number): void {
    attempt(() => (this.#facades?.afterFile ?? this.#afterFile()).warn(line, micros, false));
  }

  /** The error that prevents writing or rotating the file, if there is one. */
  fileError(): { path: string; cannotBe: 'written' | 'rotated'; code: string } | undefined {
    if (!this.#file) return undefined;
    const { sink, target, path } = this.#file;
    if (sink.failure !== undefined) return { path, cannotBe: 'written', code: sink.failure };
    const code = target instanceof FileTarget ? target.rotationFailure : undefined;
    return code === undefined ? undefined : { path, cannotBe: 'rotated', code };
  }

  probeFile(): void {
    this.#file?.sink.probe();
  }

  /** Calls `report` to log the number of lost lines. The count is kept until such a line has been written. */
  reportLosses(report: (count: number, reason: string) => void): void {
    const count = this.#lost;
    if (count === 0 || !attempt(() => this.#first().isWorking)) return;
    report(count, this.#lossReason);
    this.#lost = this.#lost === count ? 0 : count;
  }

  /** Closes the file before a long wait, during which no tick would notice a rotation. */
  releaseFile(): void {
    this.eachOwnSink('flush');
    if (this.#file?.target instanceof FileTarget) this.#file.sink.close();
  }

  eachOwnSink(step: 'flush' | 'maintain' | 'beginExit' | 'drain' | 'close'): void {
    this.#file?.sink[step]();
    this.#stdout[step]();
  }
}
