import { LANES_PER_PAGE, type LanePage, lanePageOf } from './lane-pages';
import type { PageMessage } from './report-data';
import type { View } from './view';

/** The width of the names, and of names with a host below them. */
const GUTTER = 116;
const WIDE_GUTTER = 190;
export const AXIS_HEIGHT = 44;
/** Arrows nearer to each other than this are a burst, if there are enough of them. */
const BURST_PIXELS = 10;
const MIN_BURST = 3;

/** The start and end points of an arrow, in pixels. */
export type Segment = [x1: number, y1: number, x2: number, y2: number];

/** Messages between two lanes that are too close together to be drawn separately. */
export interface Burst {
  from: number;
  to: number;
  /** The y coordinates of its two lanes. */
  top: number;
  bottom: number;
  messages: PageMessage[];
  isWide: boolean;
}

/** The positions of lanes and arrows on the canvas, for both drawing and hit testing. */
export class Layout {
  readonly view: View;
  readonly width: number;
  readonly gutter: number;
  readonly height: number;
  readonly rowHeight: number;
  readonly messages: PageMessage[];
  /** The y coordinate of each lane that is shown. */
  readonly rows = new Map<number, number>();
  readonly page: LanePage;
  readonly bursts: Burst[] = [];
  /** The messages that are not in a burst. A failed message never is. */
  readonly singles: PageMessage[] = [];

  constructor(view: View, width: number) {
    this.view = view;
    this.width = width;
    this.messages = view.visible();
    const { lanes } = view.data;
    this.gutter = lanes[0]?.origin ? Math.max(GUTTER, Math.min(WIDE_GUTTER, width / 4)) : GUTTER;
    this.page = lanePageOf(view);
    // The height stays the same while the user pans over processes that come and go.
    const slots = Math.max(2, Math.min(lanes.length, LANES_PER_PAGE), this.page.shown.length);
    this.rowHeight = Math.max(28, Math.min(72, Math.floor(380 / slots)));
    this.height = AXIS_HEIGHT + slots * this.rowHeight + 12;
    this.page.shown.forEach((lane, row) => this.rows.set(lane, AXIS_HEIGHT + (row + 0.5) * this.rowHeight));
    this.#fold();
  }

  #fold(): void {
    const open = new Map<number, PageMessage[]>();
    const groups: PageMessage[][] = [];
    for (const message of this.messages) {
      const { from, to, time, delay = 0, status } = message;
      if (!this.rows.has(from) || (to !== -1 && !this.rows.has(to))) continue;
      const isPlain = (status === 'delivered' || status === 'unconfirmed') && to !== -1;
      // A long delay is what the user is looking for, so it stays out of bursts.
      if (!isPlain || this.x(time + delay) - this.x(time) > BURST_PIXELS * 4) {
        this.singles.push(message);
        continue;
      }
      const route = Math.min(from, to) * 65_536 + Math.max(from, to);
      const group = open.get(route);
      if (group && this.x(time) - this.x((group.at(-1) as PageMessage).time) < BURST_PIXELS) group.push(message);
      else open.set(route, groups[groups.push([message]) - 1] as PageMessage[]);
    }
    for (const messages of groups) {
      const [first, last] = [messages[0], messages.at(-1)] as [PageMessage, PageMessage];
      // A burst of messages with exactly the same time could never be opened by zooming.
      if (messages.length < MIN_BURST || (first.time === last.time && this.view.span < 1000))
        for (const message of messages) this.singles.push(message);
      else {
        const [top = 0, bottom = 0] = [first.from, first.to]
          .map((lane) => this.rows.get(lane) as number)
          .sort((a, b) => a - b);
        const isWide = last.time - first.time > this.view.span / 6;
        this.bursts.push({ from: first.time, to: last.time + (last.delay ?? 0), top, bottom, messages, isWide });
      }
    }
  }

  burstAt(x: number, y: number): Burst | undefined {
    const hit = this.bursts.filter(
      ({ from, to, top, bottom }) => x > this.x(from) - 12 && x < this.x(to) + 12 && y > top && y < bottom,
    );
    return hit.sort((a, b) => a.bottom - a.top - (b.bottom - b.top))[0];
  }

  x(time: number): number {
    return this.gutter + ((time - this.view.from) / this.view.span) * (this.width - this.gutter);
  }

  timeAt(x: number): number {
    return this.view.from + ((x - this.gutter) / (this.width - this.gutter)) * this.view.span;
  }

  /** A message that did not arrive, or is not known to have, stops short of its lane. */
  segment({ time, delay = 0, from, to, status }: PageMessage): Segment | undefined {
    const y1 = this.rows.get(from);
    if (y1 === undefined || (to !== -1 && !this.rows.has(to))) return undefined;
    const way = (this.rows.get(to) ?? y1 + this.rowHeight) - y1;
    const shortBy = Math.sign(way) * this.rowHeight * 0.3;
    const y2 = status === 'delivered' ? y1 + way : status === 'dropped' ? y1 + shortBy : y1 + way - shortBy;
    return [this.x(time), y1, this.x(time + delay), y2];
  }

  /** The message nearest to a point, within a finger's width. */
  messageAt(x: number, y: number): PageMessage | undefined {
    let nearest: PageMessage | undefined;
    let best = 12;
    for (const message of this.singles) {
      const [x1, y1, x2, y2] = this.segment(message) ?? [-99, -99, -99, -98];
      const along = Math.max(
        0,
        Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2)),
      );
      // Among many arrows, the user most likely aims at a failed one.
      const distance =
        Math.hypot(x - x1 - along * (x2 - x1), y - y1 - along * (y2 - y1)) - (message.status === 'delivered' ? 0 : 3);
      if (distance < best) [nearest, best] = [message, distance];
    }
    return nearest;
  }
}
