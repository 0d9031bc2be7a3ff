import { type Api, type IpcLogger, api } from './api';

export type { Call, CallKind, Decoder, IpcLine } from '@ipc-trace/ipc-logger';
export type { IpcLogger, TraceHandle } from './api';
export type { Level, TraceOptions } from './settings/settings';

/** Starts tracing this process. A second call changes the options of the same tracer. */
export const traceIpc: Api['traceIpc'] = api.traceIpc;
/** Writes to the sink that the trace goes to. */
export const ipcLogger: IpcLogger = api.ipcLogger;
/** Adds a decoder for your own message envelope. Call it in every process that sends or receives that envelope. */
export const defineProtocol: Api['defineProtocol'] = api.defineProtocol;
/** The part of a trace line from the direction to the handle. Never throws, and runs none of the message's code. */
export const formatIpcMessage: Api['formatIpcMessage'] = api.formatIpcMessage;
/** Reads a trace line back. Returns undefined for any other text. */
export const parseIpcLine: Api['parseIpcLine'] = api.parseIpcLine;
