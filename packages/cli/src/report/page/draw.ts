import { Labels } from './labels';
import { AXIS_HEIGHT, type Layout, type Segment } from './layout';
import type { PageMessage } from './report-data';
import { ticksOf } from './time-axis';

const MAX_LABELLED = 300;
/** Above this many in view, arrows that would fall on the same pixels are drawn once, and without heads. */
const MAX_DETAILED_ARROWS = 1500;
const LABEL_LENGTH = 28;

type Paint = 'text' | 'quiet' | 'line' | 'card' | 'accent' | 'call' | 'failed' | 'unconfirmed' | 'delivered';

function shortened(action: string): string {
  return action.length > LABEL_LENGTH ? `${action.slice(0, LABEL_LENGTH)}…` : action;
}

/** Paints the sequence diagram. Every type of mark has its own shape as well as its own color. */
export class Painter {
  readonly #context: CanvasRenderingContext2D;
  readonly #layout: Layout;
  readonly #style: CSSStyleDeclaration;
  readonly #labels: Labels;

  constructor(canvas: HTMLCanvasElement, layout: Layout) {
    canvas.style.height = `${layout.height}px`;
    canvas.width = layout.width * devicePixelRatio;
    canvas.height = layout.height * devicePixelRatio;
    this.#context = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.#context.scale(devicePixelRatio, devicePixelRatio);
    this.#layout = layout;
    this.#labels = new Labels(this.#context, layout.gutter, layout.width);
    this.#style = getComputedStyle(canvas);
  }

  draw(): void {
    const context = this.#context;
    const { gutter, width, height } = this.#layout;
    context.textBaseline = 'middle';
    this.#names();
    context.font = `11px ${this.#style.fontFamily}`;
    context.rect(gutter, 0, width - gutter, height);
    context.clip();
    this.#axis();
    this.#lanes();
    this.#findings();
    this.#endings();
    this.#bursts();
    this.#calls();
    this.#messages();
    this.#use('card', 3);
    context.lineJoin = 'round';
    this.#labels.draw();
  }

  #names(): void {
    const context = this.#context;
    const { rows, view, gutter } = this.#layout;
    for (const [lane, y] of rows) {
      const { name = '', origin } = view.data.lanes[lane] ?? {};
      context.font = `600 12px ${this.#style.fontFamily}`;
      this.#use('text');
      context.fillText(name, 10, origin ? y - 6 : y, gutter - 16);
      if (!origin) continue;
      context.font = `10px ${this.#style.fontFamily}`;
      this.#use('quiet');
      // The names of pods differ at their end.
      let text = origin;
      while (text.length > 2 && context.measureText(text).width > gutter - 16) text = `…${text.slice(2)}`;
      context.fillText(text, 10, y + 6);
    }
  }

  #use(paint: Paint, lineWidth = 1, dash: number[] = []): void {
    this.#context.strokeStyle = this.#context.fillStyle = this.#style.getPropertyValue(`--${paint}`);
    this.#context.lineWidth = lineWidth;
    this.#context.setLineDash(dash);
  }

  #line(x1: number, y1: number, x2: number, y2: number): void {
    this.#context.beginPath();
    this.#context.moveTo(x1, y1);
    this.#context.lineTo(x2, y2);
    this.#context.stroke();
  }

  /** Zoomed in, a time can be millions of pixels away, and canvas draws such shapes slowly or not at all. */
  #near(time: number): number {
    return Math.max(this.#layout.gutter - 20, Math.min(this.#layout.width + 20, this.#layout.x(time)));
  }

  #hatch(from: number, to: number, top: number, height: number): void {
    for (let x = this.#near(from); x < this.#near(to) - 4; x += 6) this.#line(x, top + height, x + 4, top);
    this.#context.strokeRect(this.#near(from), top, this.#near(to) - this.#near(from), height);
  }

  #axis(): void {
    const { view, width, height } = this.#layout;
    for (const { time, label } of ticksOf(
      view,
      view.from,
      view.to,
      view.span / ((width - this.#layout.gutter) / 120),
    )) {
      this.#use('line');
      this.#line(this.#layout.x(time), 4, this.#layout.x(time), height);
      this.#use('quiet');
      this.#labels.place(label, this.#layout.x(time) + 4, 11);
    }
    for (const [from, to] of view.data.omitted) {
      this.#use('line');
      this.#hatch(from, to, AXIS_HEIGHT, height - AXIS_HEIGHT);
      this.#use('quiet');
      if (this.#near(to) - this.#near(from) > 190)
        this.#labels.place('messages not kept in this report', this.#near(from) + 24, height - 12);
    }
  }

  #lanes(): void {
    for (const [index, y] of this.#layout.rows) {
      const lane = this.#layout.view.data.lanes[index];
      if (!lane) continue;
      this.#use('quiet', 2);
      this.#line(this.#near(lane.born ?? -Infinity), y, this.#near(lane.ended ?? Infinity), y);
      this.#context.beginPath();
      if (lane.born !== null) this.#context.arc(this.#near(lane.born), y, 4.5, 0, 7);
      this.#context.fill();
      this.#use('unconfirmed');
      for (const [from, to] of lane.blocks) this.#hatch(from, to, y - 7, 14);
    }
  }

  #endings(): void {
    for (const [index, y] of this.#layout.rows) {
      const lane = this.#layout.view.data.lanes[index];
      if (!lane || lane.ended === null) continue;
      const x = this.#layout.x(lane.ended);
      this.#use('card');
      if (lane.hasDied) this.#context.fillRect(x - 6, y - 6, 12, 12);
      this.#use(lane.hasDied ? 'failed' : 'quiet', 2);
      if (lane.hasDied) {
        this.#context.strokeRect(x - 6, y - 6, 12, 12);
        this.#cross(x, y, 6);
      } else this.#context.fillRect(x - 4, y - 4, 8, 8);
      this.#labels.place(lane.ending, x + 11, y);
    }
  }

  #cross(x: number, y: number, size: number): void {
    this.#line(x - size, y - size, x + size, y + size);
    this.#line(x - size, y + size, x + size, y - size);
  }

  #calls(): void {
    const { messages, rows, view } = this.#layout;
    const drawnUntil = new Map<number, number>();
    for (const isOpen of [false, true]) {
      this.#use(isOpen ? 'failed' : 'call');
      drawnUntil.clear();
      for (const message of messages) {
        const y = message.call && rows.get(message.from);
        if (y === undefined || (message.call?.outcome === 'unanswered') !== isOpen) continue;
        const [x1, x2] = [this.#near(message.time), this.#near(view.endOf(message))];
        if (x2 < (drawnUntil.get(message.from) ?? 0) + 1) continue;
        drawnUntil.set(message.from, x2);
        if (isOpen) this.#context.strokeRect(x1, y - 16.5, x2 - x1, 5);
        else this.#context.fillRect(x1, y - 9, Math.max(2, x2 - x1), 5);
      }
    }
  }

  #messages(): void {
    const layout = this.#layout;
    const isCrowded = layout.singles.length > MAX_DETAILED_ARROWS;
    const lastDrawn = new Map<number, number>();
    for (const status of ['delivered', 'unconfirmed', 'lost', 'dropped'] as const) {
      this.#use(
        status === 'lost' || status === 'dropped' ? 'failed' : status,
        status === 'delivered' ? 1 : 1.5,
        status === 'unconfirmed' && !isCrowded ? [3, 3] : [],
      );
      this.#context.globalAlpha = isCrowded && status === 'delivered' ? 0.35 : 1;
      lastDrawn.clear();
      for (const message of layout.singles) {
        const segment = message.status === status ? layout.segment(message) : undefined;
        if (!segment) continue;
        const route = message.from * 65_536 + message.to;
        const spot = Math.round(segment[0] / 3) * 65_536 + Math.round((segment[2] - segment[0]) / 24);
        if (isCrowded && lastDrawn.get(route) === spot) continue;
        lastDrawn.set(route, spot);
        this.#arrow(segment, status, !isCrowded);
      }
    }
    this.#context.globalAlpha = 1;
    if (layout.singles.length <= MAX_LABELLED) this.#actions();
    const { selected } = layout.view;
    const segment = selected && layout.segment(selected);
    this.#use('accent', 3);
    if (segment) this.#arrow(segment, selected.status, true);
  }

  #arrow([x1, y1, x2, y2]: Segment, status: PageMessage['status'], hasHead: boolean): void {
    const context = this.#context;
    this.#line(x1, y1, x2, y2);
    if (status === 'dropped') return this.#cross(x2, y2, 4.5);
    if (status === 'delivered' && !hasHead) return;
    context.save();
    context.setLineDash([]);
    context.translate(x2, y2);
    context.rotate(Math.atan2(y2 - y1, x2 - x1));
    context.beginPath();
    if (status === 'unconfirmed') context.arc(4, 0, 4, 0, 7);
    else
      for (const [x, y] of status === 'lost'
        ? ([
            [-6, 0],
            [0, 6],
            [6, 0],
            [0, -6],
          ] as const)
        : ([
            [0, 0],
            [-8, 3.2],
            [-8, -3.2],
          ] as const))
        context.lineTo(x, y);
    if (status === 'unconfirmed') context.stroke();
    else context.fill();
    context.restore();
  }

  /** Draws one box for each burst, with its count. */
  #bursts(): void {
    const context = this.#context;
    const { bursts, rowHeight } = this.#layout;
    for (const { from, to, top, bottom, messages } of bursts.toSorted(
      (a, b) => b.messages.length - a.messages.length,
    )) {
      const [left, right] = [this.#near(from) - 2, this.#near(to) + 2];
      const isConfirmed = messages.some(({ status }) => status === 'delivered');
      this.#use(isConfirmed ? 'delivered' : 'unconfirmed', 1, isConfirmed ? [] : [3, 3]);
      // Only beside the lower lane, so that the bursts of several workers do not cover each other.
      context.strokeRect(left, bottom - rowHeight + 3, right - left, rowHeight - 3);
      this.#line(left, top, left, bottom);
      context.globalAlpha = 0.14;
      context.fillRect(left, bottom - rowHeight + 3, right - left, rowHeight - 3);
      context.globalAlpha = 1;
      const count = `×${messages.length.toLocaleString('en-US')}`;
      const actions = new Set(messages.map(({ action }) => action));
      const text = `${count} ${actions.size === 1 ? shortened(messages[0]?.action ?? '') : `(${actions.size} actions)`}`;
      const heights = [0.5, 0.72, 0.28].map((share) => bottom - rowHeight * share);
      const x = right - left > 160 ? Math.max(left, this.#layout.gutter) + 6 : right + 3;
      this.#use('text');
      if (!this.#labels.place(text, x, ...heights)) this.#labels.place(count, x, ...heights);
    }
  }

  /** Failures come first, since a label that does not fit is left out. */
  #actions(): void {
    const { singles, rowHeight } = this.#layout;
    this.#use('text');
    for (const message of singles.toSorted(
      (a, b) => Number(a.status === 'delivered') - Number(b.status === 'delivered'),
    )) {
      const [x1, y1, x2, y2] = this.#layout.segment(message) ?? [0, 0, 0, 1];
      const [y = 0, ...others] = [0.3, 0.52, 0.74].map((share) =>
        Math.round(y1 + Math.sign(y2 - y1) * rowHeight * share),
      );
      const x = x1 + (x2 - x1) * Math.min(1, (y - y1) / (y2 - y1)) + 7;
      this.#labels.place(shortened(message.action), x, y, ...(x2 - x1 < 20 ? others : []));
    }
  }

  #findings(): void {
    const shown = this.#layout.view.data.findings
      .map((finding, index) => ({ ...finding, index }))
      .filter(({ severity }) => severity !== 'note');
    for (const { time, kind, severity, index } of shown.sort((a, b) => a.time - b.time)) {
      const x = this.#layout.x(time);
      if (x < this.#layout.gutter || x > this.#layout.width) continue;
      this.#use(severity === 'error' ? 'failed' : 'unconfirmed', 1, [2, 4]);
      this.#line(x, 24, x, this.#layout.height);
      if (!this.#labels.place(`▼ ${index + 1} ${kind}`, x - 5, 28, 42))
        this.#labels.place(`▼ ${index + 1}`, x - 5, 28, 42);
    }
  }
}
