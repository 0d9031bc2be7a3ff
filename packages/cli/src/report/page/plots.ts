// One plot for each signal, with a line for each process.
import { percentText, sizeText, wholeMsText } from '../../../../analysis/src/formatting/numbers';
import { byId, element, svgElement } from './dom';
import type { Plot, Point } from './report-data';
import { timeAxis } from './time-axis';
import type { View } from './view';

/** The width and the height, in the units of the SVG. */
const SIZE = 1000;
const HEADROOM = 1.08;
/** A worker stands out if its mean is this share of the plot's height away from that of the typical worker. */
const ODD_SHARE = 0.2;
const MIN_WORKERS = 3;
const LISTED_VALUES = 5;
/** The pointer may be this share of the width before a line's start or after its end. */
const REACH = 0.03;

type Series = Plot['series'][number];

const VALUE_TEXTS: Record<Plot['unit'], (value: number) => string> = {
  bytes: sizeText,
  ms: wholeMsText,
  share: percentText,
  number: (value) => Number(value.toPrecision(3)).toLocaleString('en-US'),
};

function least<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (valueOf(item) < valueOf(best) ? item : best));
}

function peakOf({ points }: Series): number {
  return least(points, ([, value]) => -value)[1];
}

function oddOneOf(workers: Series[], top: number): Series | undefined {
  if (workers.length < MIN_WORKERS) return undefined;
  const meanOf = ({ points }: Series): number => points.reduce((sum, [, value]) => sum + value, 0) / points.length;
  const typical = workers.map(meanOf).sort((a, b) => a - b)[workers.length >> 1] ?? 0;
  const odd = least(workers, (series) => -Math.abs(meanOf(series) - typical));
  return Math.abs(meanOf(odd) - typical) >= top * ODD_SHARE ? odd : undefined;
}

/** Draws one plot, and shows the values near the pointer. */
class PlotFigure {
  readonly element: HTMLElement;
  readonly #view: View;
  readonly #plot: Plot;
  readonly #top: number;
  readonly #chart: SVGElement;
  readonly #pointed = svgElement('path', { class: 'pointed' });
  readonly #values = element('div', 'values');

  constructor(view: View, plot: Plot) {
    [this.#view, this.#plot] = [view, plot];
    const { title, unit, limit, series } = plot;
    const highest = least(series, (each) => -peakOf(each));
    const isLimitNear = limit !== undefined && limit < peakOf(highest) * 1.5;
    this.#top = Math.max(peakOf(highest), isLimitNear ? limit : 0) * HEADROOM || 1;
    const isWorker = ({ lane }: Series): boolean => /^(?:app|server)#/.test(view.data.lanes[lane]?.name ?? '');
    const odd = oddOneOf(series.filter(isWorker), this.#top);
    const limitText = limit === undefined ? '' : `. The lowest limit is ${VALUE_TEXTS[unit](limit)}`;
    const peakText = `up to ${VALUE_TEXTS[unit](peakOf(highest))}, in ${view.nameOf(highest.lane)}`;
    const caption = peakOf(highest) === 0 ? 'always 0' : peakText + limitText;
    const box = { viewBox: `0 0 ${SIZE} ${SIZE}`, preserveAspectRatio: 'none' };
    this.#chart = svgElement('svg', { ...box, role: 'img', 'aria-label': `${title}: ${caption}` });
    this.#draw(
      'restart',
      view.data.restarts.map(({ time }) => [
        [time, 0],
        [time, this.#top],
      ]),
    );
    if (isLimitNear)
      this.#draw('limit', [
        [
          [0, limit],
          [view.data.length, limit],
        ],
      ]);
    this.#draw(
      'other',
      series.flatMap((each) => (isWorker(each) ? [] : [each.points])),
    );
    this.#draw(
      'worker',
      series.flatMap((each) => (isWorker(each) && each !== odd ? [each.points] : [])),
    );
    if (odd) this.#draw('odd', [odd.points]);
    this.#chart.append(this.#pointed);
    const oddText = odd ? [element('div', 'odd', `${view.nameOf(odd.lane)} differs most from the other workers`)] : [];
    const heading = element(
      'figcaption',
      '',
      element('b', '', title),
      element('span', 'quiet', ` ${caption}`),
      ...oddText,
    );
    this.element = element('figure', 'plot', heading, this.#chart, timeAxis(view), this.#values);
    this.#values.hidden = true;
    for (const type of ['pointermove', 'pointerdown'] as const)
      this.#chart.addEventListener(type, (event) => this.#point(event));
    // A finger leaves as soon as it is lifted.
    this.#chart.addEventListener('pointerleave', ({ pointerType }) => pointerType !== 'touch' && this.#clear());
  }

  #pathOf(lines: Point[][]): string {
    const corner = ([time, value]: Point): string =>
      `${((time / this.#view.data.length) * SIZE).toFixed(1)},${((1 - value / this.#top) * SIZE).toFixed(1)}`;
    // The first corner comes twice, so that a single point shows as a dot.
    return lines.map((points) => `M${corner(points[0] as Point)}L${points.map(corner).join(' ')}`).join('');
  }

  #draw(className: string, lines: Point[][]): void {
    if (lines.length > 0) this.#chart.append(svgElement('path', { class: className, d: this.#pathOf(lines) }));
  }

  #clear(): void {
    this.#values.hidden = true;
    this.#pointed.removeAttribute('d');
  }

  #point({ clientX, clientY }: PointerEvent): void {
    const view = this.#view;
    const { left, bottom, width, height } = this.#chart.getBoundingClientRect();
    const [time, value] = [((clientX - left) / width) * view.data.length, ((bottom - clientY) / height) * this.#top];
    const reach = view.data.length * REACH;
    const near = this.#plot.series
      .filter(({ points }) => (points[0] as Point)[0] - reach <= time && (points.at(-1) as Point)[0] + reach >= time)
      .map((series) => ({ ...series, point: least(series.points, ([at]) => Math.abs(at - time)) }))
      .sort((a, b) => Math.abs(a.point[1] - value) - Math.abs(b.point[1] - value));
    const [nearest] = near;
    if (!nearest) return this.#clear();
    const restart = view.data.restarts.find((each) => Math.abs(each.time - time) < reach / 2);
    const rows = [
      view.moment(nearest.point[0], 0),
      ...near
        .slice(0, LISTED_VALUES)
        .map(({ lane, point }) => `${VALUE_TEXTS[this.#plot.unit](point[1])}  ${view.nameOf(lane)}`),
      near.length > LISTED_VALUES && `and ${near.length - LISTED_VALUES} further from the pointer`,
      restart && `${view.nameOf(restart.lane)} replaced a worker at ${view.moment(restart.time, 0)}`,
    ];
    this.#values.replaceChildren(...rows.flatMap((row) => (row ? element('div', '', row) : [])));
    this.#values.hidden = false;
    this.#pointed.setAttribute('d', this.#pathOf([nearest.points]));
  }
}

export function setUpPlots(view: View): void {
  const { plots } = view.data;
  byId('plots').append(...plots.map((plot) => new PlotFigure(view, plot).element));
  byId('plot-legend').hidden = plots.length === 0;
  byId('no-plots').hidden = plots.length > 0;
}
