import type { PageMessage, ReportData } from './report-data';

const MIN_SPAN = 50;
const MARGIN = 0.03;

/** What the user is looking at: a period of time, the filters and the selection. */
export class View {
  readonly data: ReportData;
  from = 0;
  to = 1;
  /** The messages that pass the filters, in order of time. */
  messages: PageMessage[];
  selected: PageMessage | undefined;
  filteredLane: number | undefined;
  /** The page of lanes, unless a lane is wanted. Then it is the page that has that lane. */
  lanePage = 0;
  wantedLane: number | undefined;
  /** The longest duration of any message or call. One that begins this long before the view may still be visible. */
  readonly #reach: number;
  readonly #listeners: (() => void)[] = [];
  #isPending = false;

  constructor(data: ReportData) {
    this.data = data;
    this.messages = data.messages;
    this.#reach = data.messages.reduce((reach, message) => Math.max(reach, this.endOf(message) - message.time), 0);
    this.showAll();
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Many changes in one frame draw once. */
  changed(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    requestAnimationFrame(() => {
      this.#isPending = false;
      for (const listener of this.#listeners) listener();
    });
  }

  get span(): number {
    return this.to - this.from;
  }

  endOf({ time, delay = 0, call }: PageMessage): number {
    return call?.outcome === 'unanswered' ? this.data.length : time + Math.max(delay, call?.duration ?? 0);
  }

  show(from: number, span: number): void {
    const { length } = this.data;
    const width = Math.max(MIN_SPAN, Math.min(span, length * (1 + 4 * MARGIN)));
    this.from = Math.max(-width * MARGIN, Math.min(from, length - width * (1 - 3 * MARGIN)));
    this.to = this.from + width;
    this.changed();
  }

  showAll(): void {
    this.show(-Infinity, Infinity);
  }

  center(time: number, span: number = this.span): void {
    this.show(time - span / 2, span);
  }

  /** Keeps `anchor` where it is on the screen. */
  zoom(factor: number, anchor: number = this.#focus()): void {
    const span = Math.max(MIN_SPAN, this.span * factor);
    this.show(anchor - ((anchor - this.from) * span) / this.span, span);
  }

  #focus(): number {
    const time = this.selected?.time ?? -Infinity;
    return time >= this.from && time <= this.to ? time : this.from + this.span / 2;
  }

  filter(isMatch: (message: PageMessage) => boolean, lane: number | undefined): void {
    [this.filteredLane, this.wantedLane] = [lane, lane];
    this.messages = this.data.messages.filter(
      (message) => (lane === undefined || message.from === lane || message.to === lane) && isMatch(message),
    );
    this.select(this.selected && this.messages.includes(this.selected) ? this.selected : undefined);
  }

  select(message: PageMessage | undefined): void {
    this.selected = message;
    // The page of a child has its parent too.
    if (message) this.wantedLane = this.data.lanes[message.to]?.parent === message.from ? message.to : message.from;
    this.changed();
  }

  showLanePage(number: number): void {
    [this.lanePage, this.wantedLane] = [number, undefined];
    this.changed();
  }

  /** Selects a message, and brings it into view. */
  goTo(message: PageMessage): void {
    if (message.time < this.from || message.time > this.to) this.center(message.time);
    this.select(message);
  }

  step(by: 1 | -1): void {
    const index = this.selected ? this.messages.indexOf(this.selected) + by : this.firstFrom(this.from);
    const message = this.messages[index];
    if (message) this.goTo(message);
  }

  /** The index of the first message at or after `time`. */
  firstFrom(time: number): number {
    let [low, high] = [0, this.messages.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.messages[middle] as PageMessage).time < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  visible(): PageMessage[] {
    return this.messages
      .slice(this.firstFrom(this.from - this.#reach), this.firstFrom(this.to))
      .filter((message) => this.endOf(message) >= this.from);
  }

  /** The name of a process, with its host and its run if the logs have several. */
  nameOf(lane: number): string | undefined {
    const { name, origin } = this.data.lanes[lane] ?? {};
    return origin ? `${name} · ${origin}` : name;
  }

  date(time: number): string {
    return new Date((this.data.start + time) / 1000 + this.data.zone.minutes * 60_000).toISOString().slice(0, 10);
  }

  /** With its date, unless all of the log is from the day on which the report was made. */
  moment(time: number, digits = 3): string {
    return `${this.data.showsDates ? `${this.date(time)} ` : ''}${this.clock(time, digits)}${this.data.zone.suffix}`;
  }

  /** The time of day, with `digits` decimals. */
  clock(time: number, digits = 3): string {
    const micros = this.data.start + Math.round(time) + this.data.zone.minutes * 60e6;
    const fraction = String(micros % 1e6)
      .padStart(6, '0')
      .slice(0, digits);
    return new Date(Math.floor(micros / 1000)).toISOString().slice(11, 19) + (digits > 0 ? `.${fraction}` : '');
  }
}
