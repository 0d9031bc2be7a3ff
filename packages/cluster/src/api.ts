// The one tracer of a process. It is kept on `globalThis`, so that two copies of the package share it too.
import { join } from 'node:path';
import { format } from 'node:util';
import { defineProtocol, formatIpcMessage, parseIpcLine } from '@ipc-trace/ipc-logger';
import { Identity } from './identity';
import { type TraceOptions, readSettings } from './settings';
import { Output, type Severity } from './sinks/output';
import { Tracer } from './tracer';

export interface TraceHandle {
  /** Ends tracing in this process and undoes the hooks. */
  stop(): void;
}

export type IpcLogger = Record<Severity, (message?: unknown, ...details: unknown[]) => void>;

export interface Api {
  traceIpc(options?: TraceOptions): TraceHandle;
  /** Starts tracing, and has Egg's workers started with the preload. Returns the preload's path. */
  traceEgg(): string;
  ipcLogger: IpcLogger;
  defineProtocol: typeof defineProtocol;
  formatIpcMessage: typeof formatIpcMessage;
  parseIpcLine: typeof parseIpcLine;
}

function createApi(): Api {
  const preloadPath = join(__dirname, 'register.js');
  let shared: { self: Identity; output: Output } | undefined;
  let tracer: Tracer | undefined;

  function parts(): { self: Identity; output: Output } {
    if (shared) return shared;
    const self = new Identity();
    return (shared = { self, output: new Output(self) });
  }

  function start(options: TraceOptions | undefined): Tracer {
    if (tracer && options) tracer.configure(options);
    return (tracer ??= new Tracer(parts().self, parts().output, { ...options }, preloadPath));
  }

  function log(severity: Severity, args: unknown[]): void {
    const { self, output } = parts();
    if (!tracer) output.useFile(readSettings({}, process.env).file);
    output.write(severity, format(...args), self.now());
    output.eachOwnSink('maintain');
  }

  return {
    traceIpc(options) {
      const started = start(options);
      return {
        stop() {
          if (tracer !== started) return;
          tracer = undefined;
          started.stop();
        },
      };
    },
    traceEgg() {
      start(undefined).children.preloadsEgg = true;
      return preloadPath;
    },
    ipcLogger: {
      info: (...args) => log('info', args),
      warn: (...args) => log('warn', args),
      error: (...args) => log('error', args),
    },
    defineProtocol,
    formatIpcMessage,
    parseIpcLine,
  };
}

const KEY = Symbol.for('ipc-trace.api');
if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: createApi() });

export const api = Reflect.get(globalThis, KEY) as Api;
