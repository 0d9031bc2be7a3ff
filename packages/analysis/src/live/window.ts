import { type IpcLine, detached, parseIpcLine } from '@ipc-trace/ipc-logger';
import { markLostBroadcasts } from '../trace/broadcasts';
import { LineJoiner } from '../trace/line-joiner';
import type { Entry, Side } from '../trace/model';
import { Trace } from '../trace/trace';
import type { Cursor, LiveLine, LogPosition } from './cursor';

/** Leaves time for the other end's line and for later hops to arrive. Egg's loggers buffer lines for a second. */
const HOLD_MS = 1500;
/** After this many lines, the trace is rebuilt from the most recent lines and from older events. */
const MAX_LINES = 60_000;
const KEPT_LINES = 15_000;
const KEPT_EVENTS = 5000;
const MAX_HELD = 20_000;

interface StoredLine extends Omit<LiveLine, 'line'> {
  side: Side | undefined;
  /** A lifecycle event, which may explain something much later. */
  isLifecycleEvent: boolean;
  seenAt: number;
}

/**
 * Released entries, with the sides of each message that are new. A message is released again if its second line is
 * late.
 */
export type Released = Map<Entry, (Side | undefined)[]>;

/** The recent lines of growing logs, as a trace. Entries are held for a moment, and then released in order of time. */
export class Window {
  trace: Trace;
  #joiners = new Map<string, LineJoiner>();
  #released: StoredLine[] = [];
  #held = new Map<Entry, StoredLine[]>();
  #hasIgnored = false;

  constructor(keepsText: boolean) {
    this.trace = new Trace(keepsText);
  }

  add({ line, text, lineNumber, cursor, chunkStart }: LiveLine): void {
    const isLifecycleEvent = line.event !== undefined && line.event !== 'hidden' && line.event !== 'alive';
    const kept = {
      text: detached(text),
      lineNumber,
      cursor,
      chunkStart,
      side: line.direction,
      isLifecycleEvent,
      seenAt: Date.now(),
    };
    this.#hasIgnored ||= line.fields.ignored !== undefined;
    this.#join(kept, line);
  }

  #join(kept: StoredLine, line = parseIpcLine(kept.text) as IpcLine): void {
    const { name } = kept.cursor;
    const joiner = this.#joiners.get(name) ?? new LineJoiner(this.trace, name);
    this.#joiners.set(name, joiner);
    const entry = joiner.add(line, kept.text, kept.lineNumber);
    if (entry === undefined) return;
    if (kept.chunkStart) this.#held.set(entry, [...(this.#held.get(entry) ?? []), kept]);
    else this.#released.push(kept);
  }

  timeOf(entry: Entry): number {
    return typeof entry === 'number' ? this.trace.time(entry) : entry.time;
  }

  /**
   * Releases the entries that are due, and all earlier ones. `readUntil` is the time up to which all files are read.
   */
  release(readUntil: number, nowMs: number): Released {
    let due = readUntil < Infinity ? readUntil - HOLD_MS * 1000 : -Infinity;
    let surplus = this.#held.size - MAX_HELD;
    for (const [entry, [first]] of this.#held) {
      const isOld = readUntil === Infinity && nowMs - (first as StoredLine).seenAt >= HOLD_MS;
      if (surplus-- > 0 || isOld) due = Math.max(due, this.timeOf(entry));
    }
    const released: Released = new Map();
    for (const [entry, lines] of this.#held) {
      if (this.timeOf(entry) > due) continue;
      this.#held.delete(entry);
      released.set(
        entry,
        lines.map(({ side }) => side),
      );
      for (const line of lines) this.#released.push({ ...line, chunkStart: undefined });
    }
    if (this.#hasIgnored && released.size > 0) markLostBroadcasts(this.trace);
    return released;
  }

  /** For each log, the position of its first line that is still held. */
  heldPositions(): Map<Cursor, LogPosition> {
    const positions = new Map<Cursor, LogPosition>();
    for (const lines of this.#held.values())
      for (const { cursor, chunkStart } of lines)
        if (chunkStart && chunkStart.position < (positions.get(cursor)?.position ?? Infinity))
          positions.set(cursor, chunkStart);
    return positions;
  }

  get isFull(): boolean {
    return this.#released.length >= MAX_LINES;
  }

  /** Starts a new trace, which frees old messages, ended processes and their names at once. */
  renew(): void {
    const older = this.#released.slice(0, -KEPT_LINES).filter(({ isLifecycleEvent }) => isLifecycleEvent);
    const lines = [
      ...older.slice(-KEPT_EVENTS),
      ...this.#released.slice(-KEPT_LINES),
      ...[...this.#held.values()].flat(),
    ];
    this.trace = new Trace(this.trace.texts !== undefined);
    this.trace.hasAllLines = false;
    [this.#joiners, this.#released, this.#held] = [new Map(), [], new Map()];
    for (const line of lines) this.#join(line);
  }
}
