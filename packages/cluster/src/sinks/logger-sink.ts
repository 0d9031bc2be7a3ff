import { debugError, errorName, isObject } from '@ipc-trace/ipc-logger';
import type { Severity } from './prefix';

export const LOGGER_NAME = 'ipcLogger';

type Logger = Record<Severity, (line: string) => unknown>;
type Fields = Record<PropertyKey, unknown>;

/** onelogger's own lookup falls back to the console, so the order of sinks has to be read from its registry. */
export function registeredLogger(): Logger | undefined {
  const loggers = (globalThis as { __ONE_LOGGER_INSTANCES__?: Map<string, Logger> }).__ONE_LOGGER_INSTANCES__;
  return loggers?.get(LOGGER_NAME) ?? loggers?.get('logger');
}

/** Node's streams, pino's thread-stream and sonic-boom, and a multistream of them. */
function hasEnded(stream: unknown): boolean {
  if (!isObject(stream)) return false;
  const { destroyed, closed, writable, writableEnded, _ending, _writableState, streams } = stream as Fields;
  const isEnding = writableEnded || _ending || (_writableState as Fields | undefined)?.ending;
  if (destroyed || closed || isEnding || writable === false) return true;
  return Array.isArray(streams) && streams.some((entry: Fields) => hasEnded(entry.stream));
}

function pinoStreamKey(logger: object | null): symbol | undefined {
  if (logger === null) return undefined;
  const key = Object.getOwnPropertySymbols(logger).find((symbol) => symbol.description === 'pino.stream');
  return key ?? pinoStreamKey(Object.getPrototypeOf(logger) as object | null);
}

/** An ended logger would accept the line, and later throw, emit an error or print to standard error. */
function endTestFor(logger: object): () => boolean {
  const fields = logger as Fields;
  const pinoKey = pinoStreamKey(logger);
  if (pinoKey) return () => hasEnded(fields[pinoKey]);
  // egg-logger is a Map of transports.
  if (logger instanceof Map)
    return () => [...logger.values()].some((each: Fields) => each.enabled && '_stream' in each && !each.writable);
  if (!('_writableState' in logger && 'transports' in logger)) return () => false;
  return () => {
    const transports = fields.transports as unknown[];
    return hasEnded(logger) || transports.length === 0 || transports.some(hasEnded);
  };
}

/** Writes to the application's logger, as registered with onelogger. */
export class LoggerSink implements Logger {
  readonly #onLoss: (count: number, reason: string) => void;
  readonly #endTests = new WeakMap<object, () => boolean>();

  constructor(onLoss: (count: number, reason: string) => void) {
    this.#onLoss = onLoss;
  }

  get isWorking(): boolean {
    const logger = registeredLogger() as Logger;
    if (!this.#endTests.has(logger)) this.#endTests.set(logger, endTestFor(logger));
    return !this.#endTests.get(logger)?.();
  }

  readonly info = (line: string): void => this.#log('info', line);
  readonly warn = (line: string): void => this.#log('warn', line);
  readonly error = (line: string): void => this.#log('error', line);

  #log(severity: Severity, line: string): void {
    if (!this.isWorking) return this.#onLoss(1, 'logger-ended');
    const result = registeredLogger()?.[severity](line);
    if (!(result instanceof Promise)) return;
    // If a `lines-lost` line is lost, so is its count.
    const count = Number(/\] event=lines-lost count=(\d+)/.exec(line)?.[1] ?? 1);
    result.catch((error: unknown) => {
      debugError(error);
      this.#onLoss(count, errorName(error));
    });
  }
}
