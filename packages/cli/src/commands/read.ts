import {
  type Entry,
  type LoggedEvent,
  type Message,
  type Status,
  type Trace,
  eventText,
  isoTime,
  localIsoTime,
  otherEnd,
  timeline,
  timelineOf,
  unitOf,
} from '@ipc-trace/analysis';
import { type IpcLine, parseIpcLine, printable } from '@ipc-trace/ipc-logger';
import { follow, load, stopSignal } from '../load';
import { type Selection, type SelectionOptions, selectionOf } from '../selection';
import { colors, delayText, jsonLine, printLines } from '../terminal';

/** The options of `ipc-trace read`. */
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
const NUMERIC_UNITS: readonly unknown[] = ['number', 'ms', 'bytes'];
/** Fields that `doctor` needs, and that would only clutter the timeline. */
const UNSHOWN_FIELDS = new Set(
  'every limit sink took gave roles busyMs up fdLimit serving connections stopSetting exitedAfterDisconnect'.split(' '),
);

/** Lists and flags stay text, as the line has them. */
function jsonValue(event: LoggedEvent, field: string, text = ''): unknown {
  const unit = unitOf(event, field);
  if (text === 'null' && unit !== 'text') return null;
  if (unit === 'boolean') return text === 'true';
  return NUMERIC_UNITS.includes(unit) && /^-?\d/.test(text) ? Number(text) : text;
}

function messageJson(trace: Trace, message: Message, line: IpcLine | undefined): object {
  const { link, row, call } = message;
  return {
    time: message.time ? isoTime(trace.wallTime(link.from, message.time)) : null,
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

function eventJson(trace: Trace, event: LoggedEvent): object {
  const { name, time, writer, channel, texts, source } = event;
  // Only a message has a status.
  const fields = Object.entries(texts).filter(([field]) => field !== 'status');
  return {
    ...Object.fromEntries(fields.map(([field, text]) => [field, jsonValue(event, field, text)])),
    time: isoTime(trace.wallTime(writer, time)),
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
  // A forwarded message has the same payload as the row above it.
  const details = [
    message.reason && `(${message.reason})`,
    isHop && status === 'delivered' ? undefined : line?.data,
    line?.handle,
    message.address && `from ${message.address}`,
  ];
  const route = printable(`${link.from.name.padEnd(width)} → ${link.to.name.padEnd(width)}  ${action.padEnd(26)}`);
  const payload = colors.dim(printable(details.filter(Boolean).join(' ')));
  return [route, delayText(message.latencyMs).padStart(9), PAINT[status](status.padEnd(11)), payload]
    .join('  ')
    .trimEnd();
}

function eventRow(event: LoggedEvent, width: number): string {
  const { name, writer, channel } = event;
  const isShown = (field: string): boolean =>
    !UNSHOWN_FIELDS.has(field) && (name !== 'alive' || !['host', 'under', 'app', 'package', 'version'].includes(field));
  const peer = channel ? `· ${otherEnd(channel, writer).name}` : '';
  const details = eventText(event, isShown).slice(name.length + ', '.length);
  return colors.cyan(
    printable(`${writer.name.padEnd(width)} ${peer.padEnd(width + 2)}  [${name}] ${details}`.trimEnd()),
  );
}

/** The counts of a launcher's own messages would fill the screen. */
function isHousekeeping({ name, texts }: LoggedEvent): boolean {
  return name === 'hidden' && texts.reason === 'chatter';
}

export async function read(paths: string[], options: ReadOptions): Promise<void> {
  const wantsEvents = !options.action && !options.status && options.slowerThan === undefined;
  let selection: Selection | undefined;
  let day = '';

  function* linesOf(trace: Trace, entries: Iterable<Entry>): Iterable<string> {
    const { covers, hasAction, isSlowEnough } = (selection ??= selectionOf(options, trace));
    const width = trace.processes.reduce((widest, process) => Math.max(widest, process.name.length), 6);

    function messageLine(message: Message, time: number): string | undefined {
      const { link, latencyMs, status, row, action } = message;
      if (!covers(time, link.from, link.to) || !isSlowEnough(latencyMs) || options.status?.includes(status) === false)
        return undefined;
      const line = parseIpcLine(trace.text(row));
      if (!hasAction(line?.action ?? action)) return undefined;
      return options.json ? jsonLine(messageJson(trace, message, line)) : messageText(trace, message, line, width);
    }

    function eventLine(event: LoggedEvent, time: number): string | undefined {
      const { writer, channel } = event;
      if (!wantsEvents || !covers(time, writer, channel && otherEnd(channel, writer))) return undefined;
      if (options.json) return jsonLine(eventJson(trace, event));
      return isHousekeeping(event) ? undefined : eventRow(event, width);
    }

    for (const entry of entries) {
      const isMessage = typeof entry === 'number';
      const time = isMessage
        ? trace.wallTime(trace.link(entry).from, trace.time(entry))
        : trace.wallTime(entry.writer, entry.time);
      const text = isMessage ? messageLine(trace.message(entry), time) : eventLine(entry, time);
      if (text === undefined) continue;
      if (options.json) {
        yield text;
        continue;
      }
      const moment = time ? (options.tz ? localIsoTime : isoTime)(time) : '';
      if (moment.slice(0, 10) > day) {
        day = moment.slice(0, 10);
        yield colors.bold(`${day}, times in ${printable(options.tz ?? 'UTC')}`);
      }
      yield `${colors.dim(moment.slice(11).padEnd(16))}  ${text}`;
    }
  }

  if (!options.follow) {
    const trace = await load(paths, options, { keepsText: true });
    return printLines(linesOf(trace, timeline(trace, !options.json)));
  }
  for await (const { trace, released } of follow(paths, { keepsText: true, signal: stopSignal(), readsAllFirst: true }))
    await printLines(linesOf(trace, timelineOf(trace, released.keys(), !options.json)));
}
