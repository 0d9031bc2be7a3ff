// Chrome's trace event JSON, which ui.perfetto.dev opens.
import {
  Calls,
  type Finding,
  type Message,
  type Process,
  type Trace,
  adviceText,
  frameText,
  isKnown,
  otherEnd,
  subjectOf,
  timeline,
  withConsequences,
} from '@ipc-trace/analysis';
import { parseIpcLine } from '@ipc-trace/ipc-logger';
import { exportedTexts } from './event-texts';

/** Above any real pid. */
const SPARE_IDS = 10_000_000;
/** Above this many concurrent calls, the rest share the last track. */
const MAX_CALL_TRACKS = 64;

interface Track {
  pid: number;
  tid: number;
}

class Tracks {
  readonly #main = new Map<Process, Track>();
  readonly #calls = new Map<Process, { track: Track; busyUntil: number }[]>();
  #nextSpare = SPARE_IDS;

  /** Threads, and runs that had the same pid, get an id of their own. */
  *declare(processes: readonly Process[]): Iterable<object> {
    const taken = new Set<number>();
    for (const process of processes) {
      const pid = Number(process.id) > 0 && !taken.has(Number(process.id)) ? Number(process.id) : this.#nextSpare++;
      taken.add(pid);
      this.#main.set(process, { pid, tid: pid });
      if (process.id === 'none') continue;
      yield { ph: 'M', name: 'process_name', pid, tid: pid, args: { name: process.name } };
      yield { ph: 'M', name: 'thread_name', pid, tid: pid, args: { name: 'messages' } };
    }
  }

  /** The writer of an unknown event has no declared track. */
  of(process: Process): Track {
    const pid = Number.parseInt(process.id) || SPARE_IDS;
    return this.#main.get(process) ?? { pid, tid: pid };
  }

  /** Slices on one track have to nest, so calls that overlap go on separate ones. */
  *callSlice(process: Process, from: number, to: number, slice: object): Iterable<object> {
    const lanes = this.#calls.get(process) ?? [];
    this.#calls.set(process, lanes);
    let lane = lanes.find((each) => each.busyUntil <= from) ?? lanes[MAX_CALL_TRACKS - 1];
    if (!lane) {
      lanes.push((lane = { track: { pid: this.of(process).pid, tid: this.#nextSpare++ }, busyUntil: 0 }));
      yield { ph: 'M', name: 'thread_name', ...lane.track, args: { name: 'calls' } };
    }
    if (lane.busyUntil <= from) {
      lane.busyUntil = to;
      yield { ...slice, ...lane.track, ph: 'X', ts: from, dur: to - from };
    } else {
      const id = `call-${this.#nextSpare++}`;
      yield* [
        { ...slice, ...lane.track, ph: 'b', id, ts: from },
        { ...slice, ...lane.track, ph: 'e', id, ts: to },
      ];
    }
  }
}

function* messageEvents(trace: Trace, tracks: Tracks, message: Message): Iterable<object> {
  const { link, action: name, status, sentAt, receivedAt, latencyMs, reason } = message;
  const args = {
    from: link.from.name,
    to: link.to.name,
    status,
    latencyMs,
    reason,
    data: parseIpcLine(trace.text(message.row))?.data,
  };
  // An arrow needs a slice of its own category at each end. Chrome's DevTools also need the two times to differ.
  const ends = [
    { ts: sentAt, track: tracks.of(link.from), end: 'send', flow: { ph: 's' } },
    {
      ts: receivedAt && Math.max(receivedAt, (sentAt ?? 0) + 1),
      track: tracks.of(link.to),
      end: 'receive',
      flow: { ph: 'f', bp: 'e' },
    },
  ];
  for (const { ts, track, end, flow } of ends) {
    if (ts === undefined) continue;
    yield {
      ph: 'X',
      cat: 'message',
      name: status === 'dropped' || status === 'lost' ? `${name} (${status})` : name,
      ts,
      dur: 1,
      ...track,
      args: { end, ...args },
    };
    if (latencyMs !== undefined) yield { ...flow, cat: 'message', name, id: message.row + 1, ts, ...track };
  }
}

function* traceEvents(trace: Trace, findings: readonly Finding[]): Iterable<object> {
  const tracks = new Tracks();
  const calls = new Calls(trace);
  yield* tracks.declare(trace.processes);
  for (const entry of timeline(trace, false)) {
    if (typeof entry === 'number') yield* messageEvents(trace, tracks, trace.message(entry));
    else {
      const { name, time, writer, channel } = entry;
      const { heap, rss } = isKnown(entry) && 'heap' in entry.fields ? entry.fields : {};
      if (heap !== undefined)
        yield {
          ph: 'C',
          cat: 'memory',
          name: 'memory',
          ts: time,
          ...tracks.of(writer),
          args: { heap, rss },
        };
      // A child's lifecycle events go on its own track, although its parent logged them.
      const subject = subjectOf(entry);
      yield {
        ph: 'i',
        s: 't',
        cat: 'lifecycle',
        name,
        ts: time,
        ...tracks.of(subject),
        args: { ...exportedTexts(trace, entry), peer: channel && otherEnd(channel, subject).name },
      };
    }
  }
  for (const row of calls.requests) {
    const { name, protocol, outcome, durationMs, request } = calls.call(row);
    const end =
      durationMs !== undefined
        ? request.time + Math.round(durationMs * 1000)
        : outcome === 'unanswered'
          ? trace.end
          : 0;
    yield* tracks.callSlice(request.link.from, request.time, Math.max(end, request.time + 1), {
      cat: 'call',
      name,
      args: { protocol, outcome, to: request.link.to.name },
    });
  }
  for (const finding of withConsequences(findings)) {
    const { kind, severity, summary, time, process, ongoing, location } = finding;
    yield {
      ph: 'i',
      s: 'p',
      cat: 'finding',
      name: kind,
      ts: time,
      ...tracks.of(process),
      args: {
        severity,
        summary,
        advice: adviceText(finding),
        ongoing: ongoing || undefined,
        location: location && frameText(location),
      },
    };
  }
}

export function* perfettoJson(trace: Trace, findings: readonly Finding[]): Iterable<string> {
  yield '{"displayTimeUnit":"ms","traceEvents":[';
  let separator = '\n';
  for (const event of traceEvents(trace, findings)) {
    yield separator + JSON.stringify(event);
    separator = ',\n';
  }
  yield '\n]}\n';
}
