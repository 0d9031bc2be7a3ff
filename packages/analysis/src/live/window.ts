import { type IpcLine, detached, parseIpcLine } from '@ipc-trace/ipc-logger';
import { markLostBroadcasts } from '../trace/broadcasts';
import { LineJoiner } from '../trace/line-joiner';
import type { Entry, Side } from '../trace/model';
import { Trace } from '../trace/trace';
import type { Cursor, LiveLine, LogPosition } from './cursor';
import { KEPT_MICROS, presentOf, retained, timeOf } from './retention';

/** Leaves time for the other end's line and for later hops to arrive. Egg's loggers buffer lines for a second. */
const HOLD_MS = 1500;
/** The trace is rebuilt after this many new lines, and when its oldest line is this much too old to be kept. */
const MAX_NEW_LINES = 45_000;
const MAX_EXCESS_MICROS = 900e6;
const MAX_HELD = 20_000;

interface ReadLine extends Omit<LiveLine, 'line'> {
  side: Side | undefined;
  seenAt: number;
}

interface StoredLine extends ReadLine {
  entry: Entry;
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
  /** The number of released lines, and the newest time, after the last renewal. */
  #renewed = { lines: 0, present: 0 };

  constructor(keepsText: boolean) {
    this.trace = new Trace(keepsText);
  }

  add({ line, text, lineNumber, cursor, chunkStart }: LiveLine): void {
    // The copy of a rotated file repeats old lines as context.
    if (!chunkStart && (line.micros ?? Infinity) <= this.trace.discardedUntil) return;
    const kept = { text: detached(text), lineNumber, cursor, chunkStart, side: line.direction, seenAt: Date.now() };
    this.#hasIgnored ||= line.fields.ignored !== undefined;
    this.#join(kept, line);
  }

  #join(kept: ReadLine, line = parseIpcLine(kept.text) as IpcLine): void {
    const { name } = kept.cursor;
    const joiner = this.#joiners.get(name) ?? new LineJoiner(this.trace, name);
    this.#joiners.set(name, joiner);
    const entry = joiner.add(line, kept.text, kept.lineNumber);
    if (entry === undefined) return;
    const stored = Object.assign(kept, { entry });
    if (kept.chunkStart) this.#held.set(entry, [...(this.#held.get(entry) ?? []), stored]);
    else this.#released.push(stored);
  }

  /**
   * Releases the entries that are due, and all earlier ones. `readUntil` is the time up to which all files are read.
   */
  release(readUntil: number, nowMs: number): Released {
    let due = readUntil < Infinity ? readUntil - HOLD_MS * 1000 : -Infinity;
    let surplus = this.#held.size - MAX_HELD;
    for (const [entry, [first]] of this.#held) {
      const isOld = readUntil === Infinity && nowMs - (first as StoredLine).seenAt >= HOLD_MS;
      if (surplus-- > 0 || isOld) due = Math.max(due, timeOf(this.trace, entry));
    }
    const released: Released = new Map();
    for (const [entry, lines] of this.#held) {
      if (timeOf(this.trace, entry) > due) continue;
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
    return this.#released.length - this.#renewed.lines >= MAX_NEW_LINES;
  }

  /** A quiet service takes a day to fill the window, and each diagnosis would cover all that time. */
  isOutdated(nowMs: number): boolean {
    const oldestKept = Math.max(this.trace.wallPeriod.since, this.#renewed.present - KEPT_MICROS);
    return presentOf(this.trace, nowMs) - oldestKept > KEPT_MICROS + MAX_EXCESS_MICROS;
  }

  /** Starts a new trace, which frees old messages, ended processes and their names at once. */
  renew(nowMs: number): void {
    const old = this.trace;
    const lines = retained(old, this.#released, nowMs);
    const kept = new Set(lines);
    this.trace = new Trace(old.texts !== undefined);
    this.trace.hasAllLines = false;
    this.trace.discardedUntil = this.#released.reduce(
      (latest, line) => (kept.has(line) ? latest : Math.max(latest, timeOf(old, line.entry))),
      old.discardedUntil,
    );
    const held = [...this.#held.values()].flat();
    [this.#joiners, this.#released, this.#held] = [new Map(), [], new Map()];
    for (const line of [...lines, ...held]) this.#join(line);
    if (this.#hasIgnored) markLostBroadcasts(this.trace);
    this.#renewed = { lines: this.#released.length, present: presentOf(old, nowMs) };
    old.close();
  }
}
