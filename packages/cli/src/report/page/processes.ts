// Each process's state at the end, and small charts of its memory, its requests and its descriptors.
import { sizeText } from '../../../../analysis/src/formatting/numbers';
import { byId, element, svgElement } from './dom';
import type { Lane } from './report-data';
import type { View } from './view';

const MAX_CHARTS = 24;

function chartOf(view: View, { name, memory }: Lane): HTMLElement {
  const peakOf = (field: 'heap' | 'rss' | 'limit'): number => Math.max(...memory.map((reading) => reading[field]));
  const top = Math.max(peakOf('heap'), peakOf('rss')) * 1.08;
  const caption = `heap ${sizeText(peakOf('heap'))} of ${sizeText(peakOf('limit'))}, RSS ${sizeText(peakOf('rss'))}`;
  const chart = svgElement('svg', {
    viewBox: '0 0 100 100',
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': `${name}: ${caption}`,
  });
  for (const field of ['limit', 'rss', 'heap'] as const) {
    const points = memory.map(
      (reading) => `${(reading.time / view.data.length) * 99},${100 - (reading[field] / top) * 100}`,
    );
    // Twice, so that a single reading shows as a dot.
    chart.append(svgElement('polyline', { class: field, points: [points[0], ...points].join(' ') }));
  }
  return element(
    'figure',
    '',
    element('figcaption', '', element('b', '', name), element('div', 'quiet', caption)),
    chart,
  );
}

export function setUpMemory(view: View): void {
  const lanes = view.data.lanes.filter(({ memory }) => memory.length > 0);
  const fullness = ({ memory }: Lane): number => Math.max(...memory.map(({ heap, limit }) => heap / limit));
  const shown =
    lanes.length > MAX_CHARTS ? lanes.toSorted((a, b) => fullness(b) - fullness(a)).slice(0, MAX_CHARTS) : lanes;
  const note =
    lanes.length === 0
      ? 'None in these logs. A process logs its memory every 10 s.'
      : `The figures are peaks. Solid: heap. Dashed: RSS. Dotted red: the heap's limit, where it is near. From ${view.moment(0, 0)} to ${view.moment(view.data.length, 0)}.${shown.length < lanes.length ? ` These are the ${shown.length} fullest of ${lanes.length}.` : ''}`;
  byId('memory').append(...shown.map((lane) => chartOf(view, lane)));
  byId('memory').after(element('p', 'legend quiet', note));
}

function plotOf(view: View, name: string, { title, points }: Lane['plots'][number]): HTMLElement {
  const peak = Math.max(...points.map(([, value]) => value));
  const caption = `${title}, up to ${Number(peak.toPrecision(3)).toLocaleString('en-US')}`;
  const chart = svgElement('svg', {
    viewBox: '0 0 100 100',
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': `${name}: ${caption}`,
  });
  const corners = points.map(([time, value]) => `${(time / view.data.length) * 99},${97 - (value / (peak || 1)) * 90}`);
  chart.append(svgElement('polyline', { points: [corners[0], ...corners].join(' ') }));
  return element(
    'figure',
    '',
    element('figcaption', '', element('b', '', name), element('div', 'quiet', caption)),
    chart,
  );
}

function rowOf(tag: 'th' | 'td', cells: string[], textColumns: number): HTMLElement {
  return element('tr', '', ...cells.map((text, column) => element(tag, column < textColumns ? 'words' : '', text)));
}

export function setUpSignals(view: View): void {
  const { head, rows, notChecked } = view.data.signals;
  byId('signals').append(rowOf('th', head, head.length), ...rows.map((cells) => rowOf('td', cells, head.length)));
  byId('signals').hidden = rows.length === 0;
  byId('not-checked').textContent = notChecked.join(' ');
}

export function setUpStatus(view: View): void {
  const { head, rows, textColumns } = view.data.status;
  const table =
    rows.length > 0
      ? [rowOf('th', head, textColumns), ...rows.map((cells) => rowOf('td', cells, textColumns))]
      : [rowOf('td', ['No process.'], textColumns)];
  byId('status').append(...table);

  const lanes = view.data.lanes.filter(({ plots }) => plots.length > 0).slice(-MAX_CHARTS);
  const charts = lanes.flatMap(({ name, plots }) => plots.map((plot) => plotOf(view, name, plot)));
  byId('service').append(
    ...(charts.length > 0 ? charts : [element('p', 'quiet', 'None in these logs. A heartbeat has them, every 10 s.')]),
  );
}
