import {
  type Entry,
  type Message,
  type Status,
  type Trace,
  type TraceEvent,
  dateText,
  isoTime,
  otherEnd,
  sizeText,
  timeline,
  timelineOf,
} from '@ipc-trace/analysis';
import { type IpcLine, parseIpcLine, printable } from '@ipc-trace/ipc-logger';
import { follow, load, stopSignal } from '../load';
import { type Selection, type SelectionOptions, selectionOf } from '../selection';
import { colors, delayText, jsonLine, printLines } from '../terminal';

export interface ReadOptions extends SelectionOptions {
  status?: string[];
  follow?: boolean;
  json?: boolean;
}

const PAINT: Record<Status, (text: string) => string> = {
  delivered: colors.green,
  dropped: colors.red,
  lost: colors.red,
  unconfirmed: colors.yellow,
};
const NUMERIC_FIELDS = new Set(
  'code count bytes messages ms sent received skipped first number exitCode cpu every heap limit rss lived oomKills'.split(
    ' ',
  ),
);

/** For `doctor`, and only noise to a reader. */
const PULSE_FIELDS = ['every', 'limit', 'took', 'busy', 'sink'];
const MEMORY_FIELDS = ['heap', 'limit', 'rss'];

function typedFields(fields: TraceEvent['fields']): Record<string, unknown> {
  const typed = (key: string, text = ''): unknown =>
    text === 'null' && key !== 'name'
      ? null
      : NUMERIC_FIELDS.has(key) && /^-?\d/.test(text)
        ? Number(text)
        : key === 'exitedAfterDisconnect'
          ? text === 'true'
          : text;
  return Object.fromEntries(Object.entries(fields).map(([key, text]) => [key, typed(key, text)]));
}

function messageJson(trace: Trace, message: Message, line: IpcLine | undefined): object {
  const { link, row, call } = message;
  return {
    time: message.time ? isoTime(message.time) : null,
    from: link.from.name,
    to: link.to.name,
    action: line?.action ?? message.action,
    status: message.status,
    latencyMs: message.latencyMs ?? (message.status === 'delivered' ? null : undefined),
    reason: message.reason,
    data: line?.data,
    handle: line?.handle,
    address: message.address,
    protocol: call?.protocol,
    call: call?.kind,
    origin: trace.origin(row)?.name,
    channel: line?.channel,
    number: message.number,
    sources: trace.sources(row),
  };
}

function eventJson({ name, time, writer, channel, fields, source }: TraceEvent): object {
  const { status: _, ...details } = typedFields(fields);
  return {
    ...details,
    time: isoTime(time),
    event: name,
    process: writer.name,
    peer: channel && otherEnd(channel, writer).name,
    sources: [source],
  };
}

function messageText(trace: Trace, message: Message, line: IpcLine | undefined, width: number): string {
  const { link, status, call } = message;
  const isHop = trace.relayed(message.row) !== -1;
  const isLogRecord = call?.protocol === 'cluster-to-winston';
  const kind = isLogRecord || !call || call.kind === 'event' ? '' : ` (${call.kind})`;
  const action = `${isHop ? '↳ ' : ''}${isLogRecord ? 'log ' : ''}${line?.action ?? message.action}${kind}`;
  // A relay repeats the payload of the row above it.
  const details = [
    message.reason && `(${message.reason})`,
    isHop && status === 'delivered' ? undefined : line?.data,
    line?.handle,
    message.address && `from ${message.address}`,
  ];
  const route = printable(`${link.from.name.padEnd(width)} → ${link.to.name.padEnd(width)}  ${action.padEnd(26)}`);
  return `${route}  ${delayText(message.latencyMs).padStart(9)}  ${PAINT[status](status.padEnd(11))}  ${colors.dim(printable(details.filter(Boolean).join(' ')))}`.trimEnd();
}

function eventText({ name, writer, channel, fields }: TraceEvent, width: number): string {
  const details = Object.entries(fields)
    .filter(([key]) => name !== 'alive' || !PULSE_FIELDS.includes(key))
    .map(([key, value]) => ` ${key}=${MEMORY_FIELDS.includes(key) ? sizeText(Number(value)).replace(' ', '') : value}`)
    .join('');
  const peer = channel ? `· ${otherEnd(channel, writer).name}` : '';
  return colors.cyan(printable(`${writer.name.padEnd(width)} ${peer.padEnd(width + 2)}  [${name}]${details}`));
}

export async function read(paths: string[], options: ReadOptions): Promise<void> {
  const wantsEvents = !options.action && !options.status && options.slowerThan === undefined;
  let selection: Selection | undefined;
  let day = '';

  function* linesOf(trace: Trace, entries: Iterable<Entry>): Iterable<string> {
    const { covers, hasAction, isSlowEnough } = (selection ??= selectionOf(options, trace));
    const width = trace.processes.reduce((widest, process) => Math.max(widest, process.name.length), 6);
    for (const entry of entries) {
      const item = typeof entry === 'number' ? trace.message(entry) : entry;
      let text: string;
      if ('status' in item) {
        if (
          !covers(item.time, item.link.from, item.link.to) ||
          !isSlowEnough(item.latencyMs) ||
          options.status?.includes(item.status) === false
        )
          continue;
        const line = parseIpcLine(trace.text(item.row));
        if (!hasAction(line?.action ?? item.action)) continue;
        text = options.json ? jsonLine(messageJson(trace, item, line)) : messageText(trace, item, line, width);
      } else {
        if (!wantsEvents || !covers(item.time, item.writer, item.channel && otherEnd(item.channel, item.writer)))
          continue;
        text = options.json ? jsonLine(eventJson(item)) : eventText(item, width);
      }
      if (options.json) {
        yield text;
        continue;
      }
      const time = item.time ? isoTime(item.time) : '';
      if (time.slice(0, 10) > day) yield colors.bold(`${(day = dateText(item.time))}, times in UTC`);
      yield `${colors.dim(time.slice(11).padEnd(16))}  ${text}`;
    }
  }

  if (!options.follow) {
    const trace = await load(paths, true);
    return printLines(linesOf(trace, timeline(trace, !options.json)));
  }
  for await (const { trace, given } of follow(paths, { keepsText: true, signal: stopSignal(), startsWhole: true }))
    await printLines(linesOf(trace, timelineOf(trace, given.keys(), !options.json)));
}
