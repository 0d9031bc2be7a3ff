// Where things are on the canvas. Drawing and clicking both go by it.
import type { PageMessage } from './report-data';
import type { View } from './view';

export const GUTTER = 116;
export const AXIS_HEIGHT = 44;
const MAX_LANES = 24;

export type Segment = [x1: number, y1: number, x2: number, y2: number];

export class Layout {
  readonly view: View;
  readonly width: number;
  readonly height: number;
  readonly rowHeight: number;
  readonly messages: PageMessage[];
  /** The height of each lane that is shown. */
  readonly rows = new Map<number, number>();
  readonly hiddenLanes: number;

  constructor(view: View, width: number) {
    this.view = view;
    this.width = width;
    this.messages = view.visible();
    const { lanes } = view.data;
    // After many reforks only the lanes of this stretch of time fit.
    const alive = lanes.flatMap(({ born, ended }, index) =>
      lanes.length <= MAX_LANES || ((born ?? 0) <= view.to && (ended ?? Infinity) >= view.from) ? index : [],
    );
    const slots = Math.max(2, Math.min(lanes.length, MAX_LANES));
    this.rowHeight = Math.max(28, Math.min(72, Math.floor(380 / slots)));
    this.height = AXIS_HEIGHT + slots * this.rowHeight + 12;
    this.hiddenLanes = Math.max(0, alive.length - MAX_LANES);
    alive.slice(0, MAX_LANES).forEach((lane, row) => this.rows.set(lane, AXIS_HEIGHT + (row + 0.5) * this.rowHeight));
  }

  x(time: number): number {
    return GUTTER + ((time - this.view.from) / this.view.span) * (this.width - GUTTER);
  }

  timeAt(x: number): number {
    return this.view.from + ((x - GUTTER) / (this.width - GUTTER)) * this.view.span;
  }

  /** A message that did not arrive, or is not known to have, stops short of its lane. */
  segment({ time, delay = 0, from, to, status }: PageMessage): Segment | undefined {
    const y1 = this.rows.get(from);
    if (y1 === undefined) return undefined;
    const way = (this.rows.get(to) ?? y1 + this.rowHeight) - y1;
    const shortBy = Math.sign(way) * this.rowHeight * 0.3;
    const y2 = status === 'delivered' ? y1 + way : status === 'dropped' ? y1 + shortBy : y1 + way - shortBy;
    return [this.x(time), y1, this.x(time + delay), y2];
  }

  /** The message nearest to a point, within a finger's width. */
  messageAt(x: number, y: number): PageMessage | undefined {
    let nearest: PageMessage | undefined;
    let best = 12;
    for (const message of this.messages) {
      const [x1, y1, x2, y2] = this.segment(message) ?? [-99, -99, -99, -98];
      const along = Math.max(
        0,
        Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2)),
      );
      // In a crowd, a failure is what the reader aims at.
      const distance =
        Math.hypot(x - x1 - along * (x2 - x1), y - y1 - along * (y2 - y1)) - (message.status === 'delivered' ? 0 : 3);
      if (distance < best) [nearest, best] = [message, distance];
    }
    return nearest;
  }
}
