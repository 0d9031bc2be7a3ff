// The single tracer of a process. It is stored on `globalThis`, so that two copies of the package share it.
import { defineProtocol, dormant, formatIpcMessage, parseIpcLine } from '@ipc-trace/ipc-logger';
import { PRELOAD_FILE } from './hooks/preload-flags';
import { format } from './host/builtins';
import { Identity } from './host/identity';
import { attempt } from './host/wrap';
import { launchOf } from './integrations/launches';
import { LiveSettings } from './settings/live-settings';
import type { TraceOptions } from './settings/settings';
import { Output, type Severity } from './sinks/output';
import { Tracer } from './tracer';

/** Older versions of Node have no diagnostics channel for child processes. */
const CAN_TRACE = Number.parseInt(process.versions.node) >= 20;

/** Returned by `traceIpc`. */
export interface TraceHandle {
  /** Ends tracing in this process and undoes the hooks. */
  stop(): void;
}

/** Has `info`, `warn` and `error`, which format their arguments like `console.log`. */
export type IpcLogger = Record<Severity, (message?: unknown, ...details: unknown[]) => void>;

/** The package's functions, as shared by all copies of the package in one process. */
export interface Api {
  traceIpc(options?: TraceOptions): TraceHandle;
  /** Starts tracing, and adds the preload to Egg's workers. Returns the preload's path, or undefined in a bundle. */
  traceEgg(): string | undefined;
  ipcLogger: IpcLogger;
  defineProtocol: typeof defineProtocol;
  formatIpcMessage: typeof formatIpcMessage;
  parseIpcLine: typeof parseIpcLine;
}

function createApi(): Api {
  let shared: { self: Identity; output: Output } | undefined;
  let tracer: Tracer | undefined;

  function parts(): { self: Identity; output: Output } {
    if (shared) return shared;
    const self = new Identity(launchOf);
    return (shared = { self, output: new Output(self) });
  }

  function start(options: TraceOptions | undefined): Tracer | undefined {
    if (tracer && options) tracer.configure(options);
    return (tracer ??= CAN_TRACE ? attempt(() => new Tracer(parts().self, parts().output, { ...options })) : undefined);
  }

  function log(severity: Severity, args: unknown[]): void {
    const { self, output } = parts();
    if (!tracer) output.configure(new LiveSettings(self, {}).value);
    output.prepare();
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
          started?.stop();
        },
      };
    },
    traceEgg() {
      const started = start(undefined);
      if (started) started.children.preloadsUnder = 'egg';
      return PRELOAD_FILE;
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

// The preload is waiting, so tracing starts now even if the application was the one that loaded this file.
if (dormant) {
  dormant.end();
  api.traceIpc();
}
