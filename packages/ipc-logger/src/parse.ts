import { TAG } from './text';

/** A parsed trace line. Its texts are as they were logged: masked, truncated and escaped. */
export interface IpcLine {
  /** The process that wrote the line. */
  writer: string;
  /** The other end. Absent on a line about the writer alone. */
  peer?: string;
  /** Absent on an event. */
  direction?: 'sent' | 'received';
  action?: string;
  data?: string;
  handle?: string;
  /** Set on a line that reports something other than a message. */
  event?: string;
  /** The format version. On a line without a trailer it is absent, as are all fields below except `fields`. */
  version?: number;
  channel?: string;
  /** The writer's pid, with `t<id>` added in a worker thread. */
  writerId?: string;
  peerId?: string;
  /** The message's sequence number in its channel and direction. */
  number?: number;
  /** Microseconds since 1970. */
  micros?: number;
  /** The other `key=value` fields of the event or the trailer. */
  fields: Readonly<Record<string, string | undefined>>;
}

export const NO_FIELDS: IpcLine['fields'] = Object.freeze({});

const HEAD = / \[([^\s\]<>~]+?)(?:(->|<-|~)([^\s\]<>]+))?\] (action|event)=/y;
const TRAILER = / ipc=(1) ch=(\S+) pids=(\w+)(?:\/(\w+))?(?: n=(\d+))?((?: \w+=\S*)*?) t=(\d+)\.(\d{6})(?!\d)/y;

/** Parses `key=value` pairs. */
export function parseFields(text: string): IpcLine['fields'] {
  const fields: Record<string, string> = {};
  for (const pair of text.split(' ')) {
    const equals = pair.indexOf('=');
    if (equals < 1) continue;
    const value = pair.slice(equals + 1);
    fields[pair.slice(0, equals)] = value.includes('%') ? value.replace(/(?:%[0-9A-F]{2})+/g, decodeBytes) : value;
  }
  return fields;
}

function decodeBytes(encoded: string): string {
  return Buffer.from(encoded.replaceAll('%', ''), 'hex').toString();
}

/**
 * Parses a trace line, ignoring whatever a logger put before or after it. Returns undefined for any other text, and for
 * a line whose trailer is truncated or of an unknown version.
 */
export function parseIpcLine(line: string): IpcLine | undefined {
  return typeof line === 'string' ? parseLineAt(line, tagsIn(line).at(-1)) : undefined;
}

/**
 * The positions of the tag. Payloads have it escaped, so a second tag starts a line that was appended to a truncated
 * one.
 */
export function tagsIn(line: string): number[] {
  const places: number[] = [];
  for (let at = line.indexOf(TAG); at !== -1; at = line.indexOf(TAG, at + TAG.length)) places.push(at);
  return places;
}

export function parseLineAt(line: string, tag: number | undefined): IpcLine | undefined {
  if (tag === undefined) return undefined;
  HEAD.lastIndex = tag + TAG.length;
  const head = HEAD.exec(line);
  if (!head) return undefined;

  const trailerAt = line.indexOf(' ipc=', HEAD.lastIndex);
  TRAILER.lastIndex = trailerAt;
  const trailer = trailerAt === -1 ? undefined : TRAILER.exec(line);
  if (trailer === null) return undefined;
  let body = trailer ? line.slice(HEAD.lastIndex, trailerAt) : line.slice(HEAD.lastIndex).trimEnd();

  const parsed: IpcLine = {
    writer: head[1] as string,
    peer: head[3],
    direction: undefined,
    action: undefined,
    data: undefined,
    handle: undefined,
    event: undefined,
    version: trailer && 1,
    channel: trailer?.[2],
    writerId: trailer?.[3],
    peerId: trailer?.[4],
    number: trailer?.[5] === undefined ? undefined : Number(trailer[5]),
    micros: trailer && Number(trailer[7]) * 1e6 + Number(trailer[8]),
    fields: trailer?.[6] ? parseFields(trailer[6]) : NO_FIELDS,
  };
  if (head[4] === 'event') {
    if (!trailer) return undefined;
    parsed.event = body.split(' ', 1)[0];
    parsed.fields = parseFields(body);
    return parsed;
  }
  if (head[2] !== '->' && head[2] !== '<-') return undefined;
  parsed.direction = head[2] === '->' ? 'sent' : 'received';
  const handleAt = body.endsWith('>') ? body.lastIndexOf(' +handle=') : -1;
  if (handleAt !== -1) {
    parsed.handle = body.slice(handleAt + ' +handle='.length);
    body = body.slice(0, handleAt);
  }
  const dataAt = body.indexOf(' data=');
  parsed.action = dataAt === -1 ? body : body.slice(0, dataAt);
  if (dataAt !== -1) parsed.data = body.slice(dataAt + ' data='.length);
  return parsed;
}

/** The part of an event's line that `parseFields` needs. */
export function fieldsTextOf(line: string): string {
  const start = line.indexOf('] event=', line.lastIndexOf(TAG) + TAG.length) + '] event='.length;
  return line.slice(start, line.indexOf(' ipc=', start));
}
