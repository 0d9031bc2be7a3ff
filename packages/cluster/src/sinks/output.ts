// Chooses the sink for each line and hands the line over through onelogger.
import { resolve } from 'node:path';
import { errorName } from '@ipc-trace/ipc-logger';
import type * as OneLogger from 'onelogger';
import type { Identity } from '../identity';
import { attempt } from '../wrap';
import { FdSink } from './fd-sink';
import { fileTarget, stdoutTarget } from './targets';

export type Severity = 'info' | 'warn' | 'error';
type Sink = Record<Severity, (line: string) => unknown>;

const LOGGER_NAME = 'ipcLogger';

/** onelogger's own lookup falls back to the console, so the order of sinks has to be read from its registry. */
function registeredLogger(): Sink | undefined {
  const loggers = (globalThis as { __ONE_LOGGER_INSTANCES__?: Map<string, Sink> }).__ONE_LOGGER_INSTANCES__;
  return loggers?.get(LOGGER_NAME) ?? loggers?.get('logger');
}

/** Loaded with the first line: a process that writes none should not pay for it. */
function createFacade(currentSink: () => Sink): Sink {
  const { Logger } = require('onelogger') as typeof OneLogger;
  class Facade extends Logger {
    protected override _getRealLogger(): OneLogger.ILogger {
      return currentSink();
    }
  }
  return new Facade({ loggerName: LOGGER_NAME });
}

export class Output {
  /** True while a sink runs: a message sent now carries one of our own lines. */
  isWriting = false;
  /** The next line is a sample of a flood, and not worth a write of its own. */
  mayBatch = false;
  readonly #self: Identity;
  readonly #stdout: FdSink;
  readonly #guardedLogger: Sink = {
    info: (line) => this.#callLogger('info', line),
    warn: (line) => this.#callLogger('warn', line),
    error: (line) => this.#callLogger('error', line),
  };
  #file: FdSink | undefined;
  #path: string | undefined;
  #facade: Sink | undefined;
  #sink: Sink;
  #lost = 0;
  #lossReason = '';
  #rejectedReports = 0;

  constructor(self: Identity) {
    this.#self = self;
    this.#sink = this.#stdout = new FdSink(stdoutTarget(self), this.#countLoss);
  }

  readonly #countLoss = (count: number, reason: string): void => {
    this.#lost += count;
    this.#lossReason = reason;
  };

  useFile(path: string | undefined): void {
    if (path === this.#path) return;
    this.#file?.close();
    this.#path = path;
    this.#file =
      path === undefined ? undefined : new FdSink(fileTarget(resolve(this.#self.directory, path)), this.#countLoss);
  }

  write(severity: Severity, line: string, micros: number): void {
    const own = this.#file ?? (registeredLogger() ? undefined : this.#stdout);
    own?.expect(micros, this.mayBatch);
    this.#sink = own ?? this.#guardedLogger;
    this.#facade ??= attempt(() => createFacade(() => this.#sink));
    const wasWriting = this.isWriting;
    this.isWriting = true;
    try {
      (this.#facade ?? this.#sink)[severity](line);
    } catch (error) {
      this.#countLoss(1, errorName(error));
    }
    this.isWriting = wasWriting;
  }

  #callLogger(severity: Severity, line: string): void {
    const result = registeredLogger()?.[severity](line);
    if (!(result instanceof Promise)) return;
    const reported = this.#rejectedReports;
    result.catch((error: unknown) => this.#countLoss(reported || 1, errorName(error)));
  }

  /** Has `report` write one line about the lines lost so far. The count stands until such a line gets through. */
  reportLosses(report: (count: number, reason: string) => void): void {
    const count = this.#lost;
    const own = this.#file ?? (registeredLogger() ? undefined : this.#stdout);
    if (count === 0 || own?.isWorking === false) return;
    this.#rejectedReports = count;
    report(count, this.#lossReason);
    own?.flush();
    this.#rejectedReports = 0;
    this.#lost = this.#lost === count ? 0 : count;
  }

  eachOwnSink(step: 'flush' | 'maintain' | 'beginExit' | 'drain' | 'close'): void {
    this.#file?.[step]();
    this.#stdout[step]();
  }
}
