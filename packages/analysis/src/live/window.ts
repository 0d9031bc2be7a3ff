// The recent lines of growing logs, as a trace. Entries are held back for a moment, and then given in order of time.
import { detached, parseIpcLine, type IpcLine } from '@ipc-trace/ipc-logger';
import { findUntakenBroadcasts } from '../trace/broadcasts';
import { LineJoiner } from '../trace/line-joiner';
import type { Entry, Side } from '../trace/model';
import { Trace } from '../trace/trace';
import type { Cursor, LiveLine, Place } from './cursor';

/** Lets the other end's line and the rest of a journey arrive. Egg's loggers hold lines back for a second. */
const HOLD_MS = 1500;
/** When this many lines have been given, the trace is made anew from the last ones, and from older events. */
const MAX_LINES = 60_000;
const KEPT_LINES = 15_000;
const KEPT_EVENTS = 5000;
const MAX_HELD = 20_000;

interface KeptLine extends Omit<LiveLine, 'line'> {
  side: Side | undefined;
  /** It tells of a process's life, which explains what comes much later. */
  isLasting: boolean;
  seenAt: number;
}

/** With the sides of a message that are new: it comes again if its second line is late. */
export type Given = Map<Entry, (Side | undefined)[]>;

export class Window {
  trace: Trace;
  #joiners = new Map<string, LineJoiner>();
  #given: KeptLine[] = [];
  #held = new Map<Entry, KeptLine[]>();
  #hasIgnored = false;

  constructor(keepsText: boolean) {
    this.trace = new Trace(keepsText);
  }

  add({ line, text, lineNumber, cursor, place }: LiveLine): void {
    const isLasting = line.event !== undefined && line.event !== 'hidden' && line.event !== 'alive';
    const kept = {
      text: detached(text),
      lineNumber,
      cursor,
      place,
      side: line.direction,
      isLasting,
      seenAt: Date.now(),
    };
    this.#hasIgnored ||= line.fields.ignored !== undefined;
    this.#join(kept, line);
  }

  #join(kept: KeptLine, line = parseIpcLine(kept.text) as IpcLine): void {
    const { name } = kept.cursor;
    const joiner = this.#joiners.get(name) ?? new LineJoiner(this.trace, name);
    this.#joiners.set(name, joiner);
    const entry = joiner.add(line, kept.text, kept.lineNumber);
    if (entry === undefined) return;
    if (kept.place) this.#held.set(entry, [...(this.#held.get(entry) ?? []), kept]);
    else this.#given.push(kept);
  }

  timeOf(entry: Entry): number {
    return typeof entry === 'number' ? this.trace.time(entry) : entry.time;
  }

  /** `readUntil` is the time that all files have been read to. Whatever is earlier than something due goes with it. */
  take(readUntil: number, nowMs: number): Given {
    let due = readUntil < Infinity ? readUntil - HOLD_MS * 1000 : -Infinity;
    let surplus = this.#held.size - MAX_HELD;
    for (const [entry, [first]] of this.#held) {
      const isOld = readUntil === Infinity && nowMs - (first as KeptLine).seenAt >= HOLD_MS;
      if (surplus-- > 0 || isOld) due = Math.max(due, this.timeOf(entry));
    }
    const given: Given = new Map();
    for (const [entry, lines] of this.#held) {
      if (this.timeOf(entry) > due) continue;
      this.#held.delete(entry);
      given.set(
        entry,
        lines.map(({ side }) => side),
      );
      for (const line of lines) this.#given.push({ ...line, place: undefined });
    }
    if (this.#hasIgnored && given.size > 0) findUntakenBroadcasts(this.trace);
    return given;
  }

  /** For each log, the place of its first line that has not been given. */
  heldPlaces(): Map<Cursor, Place> {
    const places = new Map<Cursor, Place>();
    for (const lines of this.#held.values())
      for (const { cursor, place } of lines)
        if (place && place.position < (places.get(cursor)?.position ?? Infinity)) places.set(cursor, place);
    return places;
  }

  get isFull(): boolean {
    return this.#given.length >= MAX_LINES;
  }

  /** A new trace lets go of everything at once: old messages, ended processes and their names. */
  renew(): void {
    const older = this.#given.slice(0, -KEPT_LINES).filter(({ isLasting }) => isLasting);
    const lines = [...older.slice(-KEPT_EVENTS), ...this.#given.slice(-KEPT_LINES), ...[...this.#held.values()].flat()];
    this.trace = new Trace(this.trace.texts !== undefined);
    this.trace.hasAllLines = false;
    [this.#joiners, this.#given, this.#held] = [new Map(), [], new Map()];
    for (const line of lines) this.#join(line);
  }
}
