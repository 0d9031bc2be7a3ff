import { appended, byTime } from '../collections';
import { EventStore } from './event-store';
import { isKnown, startOf } from './events';
import { HashSet } from './hash-set';
import { Heartbeats } from './heartbeats';
import { Messages } from './messages';
import { ALL_TIME, type LoggedEvent, type Period, type Process, type Source, type TraceEvent, Unread } from './model';
import { TextStore } from './text-store';
import { Topology } from './topology';
import { WallClock } from './wall-clock';

/** The part of a `Trace` that rules may use. It hides how messages are stored. */
export type TraceView = Omit<
  Trace,
  'table' | 'has' | 'names' | 'actions' | 'addresses' | 'keyOf' | 'narrow' | 'texts' | 'text' | 'eventStore'
>;

/** The content of the logs: processes, channels, messages and events, with their times and their lines. */
export class Trace extends Messages {
  readonly files: string[] = [];
  /** The files that were opened, and not those inside them. */
  readonly inputs = new Set<string>();
  readonly unread: Unread = new Unread();
  /** False if older lines have been discarded, so that gaps in the message numbers prove nothing. */
  hasAllLines = true;
  /** Up to this time, a live window has discarded the messages, and may have kept the events. */
  discardedUntil = 0;
  /** The time of the newest line of the input, if only a period of that was read. */
  endOfSkippedInput: number | undefined;
  /** Without the heartbeats. */
  events: TraceEvent[] = [];
  /** The events of a later release. They are shown, but have separate processes so that they affect nothing else. */
  unknownEvents: LoggedEvent[] = [];
  readonly unknownTopology: Topology = new Topology((process) => new Heartbeats(this.eventStore, process));
  readonly wallClock: WallClock = new WallClock();
  readonly eventStore: EventStore = new EventStore(this.files);
  lineCount = 0;
  start = Infinity;
  end = 0;
  readonly texts: TextStore | undefined;
  readonly #eventKeys = new HashSet();
  #shown = ALL_TIME;
  #settledLines = 0;
  #whole: (Period & { lineCount: number }) | undefined;

  /** Without `keepsText` payloads cannot be shown, and reading is faster. */
  constructor(keepsText: boolean) {
    super((process) => new Heartbeats(this.eventStore, process));
    this.texts = keepsText ? new TextStore() : undefined;
  }

  /** `create` is called unless an event with that key is there already. */
  addEvent(key: number, create: () => LoggedEvent): LoggedEvent | undefined {
    if (!this.#eventKeys.add(key)) return undefined;
    const event = create();
    if (isKnown(event)) {
      const owner = event.channel ?? event.writer;
      owner.events = appended(owner.events, event);
      this.events.push(event);
    } else this.unknownEvents.push(event);
    return event;
  }

  /** Call it after lines have been added. It sorts the events, and adds the peers that only heartbeats name. */
  settle(): void {
    if (this.#settledLines === this.lineCount) return;
    this.#settledLines = this.lineCount;
    for (const { events } of [this, ...this.processes, ...this.channels]) events.sort(byTime);
    this.unknownEvents.sort(byTime);
    const lastHeartbeats = this.processes.flatMap(({ heartbeats }) => heartbeats.last ?? []);
    for (const side of ['parent', 'children'] as const) for (const state of lastHeartbeats) this.addPeers(state, side);
  }

  /** Frees what is needed only to add lines. */
  override finish(): void {
    this.settle();
    super.finish();
  }

  /** Frees the temporary files. The text of lines cannot be read afterwards. */
  close(): void {
    this.eventStore.close();
    this.texts?.close();
  }

  wallTime(process: Process, time: number): number {
    return this.wallClock.timeOf(process, time);
  }

  /** From the first line to the last. */
  get wallPeriod(): Period {
    if (this.#whole?.lineCount !== this.lineCount) this.#whole = { ...this.#wholePeriod(), lineCount: this.lineCount };
    const { since, until } = this.#whole;
    return { since: Math.max(since, this.#shown.since), until: Math.min(until, this.#shown.until) };
  }

  /** The time from which a relative time counts back. */
  get endOfInput(): number {
    return this.endOfSkippedInput ?? this.wallPeriod.until;
  }

  #wholePeriod(): Period {
    let [since, until] = [Infinity, 0];
    for (const process of this.processes.filter(({ lastTime }) => lastTime > 0)) {
      const last = this.wallTime(process, process.lastTime);
      since = Math.min(since, this.wallTime(process, process.firstTime), last);
      until = Math.max(until, last);
    }
    return { since, until };
  }

  overlaps({ since, until }: Period, process: Process, from: number, to: number = from): boolean {
    if (since === -Infinity && until === Infinity) return true;
    const ends = [this.wallTime(process, from), this.wallTime(process, to)];
    return Math.max(...ends) >= since && Math.min(...ends) <= until;
  }

  /** Whether a time is within the period to which the trace was narrowed. */
  isShown(process: Process, time: number): boolean {
    return this.overlaps(this.#shown, process, time);
  }

  /** Removes the messages and events outside the period. Processes and channels keep their own events. */
  narrow(period: Period): void {
    const whole = this.wallPeriod;
    if (period.since <= whole.since && period.until >= whole.until) return;
    this.hasAllLines = false;
    this.#shown = period;
    this.table.keep(this.select((row) => this.isShown(this.link(row).from, this.time(row))).sort());
    const isKept = (event: LoggedEvent): boolean => this.overlaps(period, event.writer, startOf(event), event.time);
    this.events = this.events.filter(isKept);
    this.unknownEvents = this.unknownEvents.filter(isKept);
    const skew = whole.until - this.end;
    this.start = Math.max(this.start, period.since - skew);
    this.end = Math.max(this.start, Math.min(this.end, period.until - skew));
  }

  /** The last line of a process, or an empty list if it has none. */
  lastLineOf({ lastTime, lastPosition }: Process): Source[] {
    return lastTime > 0 ? [this.source(lastPosition)] : [];
  }

  source(position: number): Source {
    return this.eventStore.source(position);
  }

  /** Where a message's lines are, the sender's first. */
  sources(row: number): Source[] {
    const { sendPosition, receiptPosition } = this.table.columns;
    return [sendPosition[row], receiptPosition[row]].flatMap((position) => (position ? this.source(position) : []));
  }

  /** The text of a message's line, if the trace keeps text. */
  text(row: number): string {
    return this.texts?.get(this.table.columns.text[row] as number) ?? '';
  }
}
