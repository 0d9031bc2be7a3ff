import { durationText } from '../../../../analysis/src/formatting/numbers';
import { byId, element, svgElement } from './dom';
import type { View } from './view';

const HEIGHT = 100;

/** A bar chart of the whole trace, with a frame around the diagram's period. A click moves the diagram there. */
function timeChart(
  id: string,
  title: string,
  values: number[],
  valueText: (value: number) => string,
  view: View,
  goTo: (time: number, span: number) => void,
): void {
  const { length } = view.data;
  const period = length / values.length;
  const peak = Math.max(...values);
  const caption =
    peak > 0
      ? `${title}: up to ${valueText(peak)}, at ${view.moment(values.indexOf(peak) * period)}`
      : `${title}: none in these logs`;
  const chart = svgElement('svg', {
    viewBox: `0 0 ${values.length} ${HEIGHT}`,
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': caption,
  });
  const frame = chart.appendChild(svgElement('rect', { class: 'frame', y: 0, height: HEIGHT }));
  values.forEach((value, index) => {
    if (value === 0) return;
    const height = Math.max(2, (value / peak) * (HEIGHT - 4));
    const bar = chart.appendChild(
      svgElement('rect', { class: 'bar', x: index, width: 0.85, y: HEIGHT - height, height }),
    );
    bar.appendChild(svgElement('title', {})).textContent = `${valueText(value)} at ${view.moment(index * period)}`;
  });
  chart.addEventListener('click', (event) => {
    const box = chart.getBoundingClientRect();
    goTo(((event.clientX - box.left) / box.width) * length, period * 8);
  });
  view.onChange(() => {
    frame.setAttribute('x', String(view.from / period));
    frame.setAttribute('width', String(view.span >= length ? 0 : Math.max(0.5, view.span / period)));
  });
  byId(id).append(
    element('figcaption', '', caption),
    chart,
    element('div', 'ends quiet', element('span', '', view.moment(0)), element('span', '', view.moment(length))),
  );
}

function connectionChart({ data }: View): void {
  const workers = data.lanes.filter((lane) => lane.connections !== null);
  const total = workers.reduce((sum, lane) => sum + (lane.connections ?? 0), 0);
  if (total === 0)
    return byId('connections').append(
      element('p', 'quiet', 'None in these logs. Outside sticky mode they are logged only with EGG_CLUSTER_IPC_LOG=1.'),
    );
  for (const { name, connections } of workers) {
    const share = ((connections ?? 0) / total) * 100;
    const bar = element('span', 'fill');
    bar.style.width = `${share}%`;
    byId('connections').append(
      element(
        'div',
        'share',
        element('span', '', name),
        element('span', 'track', bar),
        element('span', '', `${connections?.toLocaleString('en-US')} (${Math.round(share)}%)`),
      ),
    );
  }
}

function actionTable({ data }: View): void {
  const table = byId('actions');
  table.append(element('tr', '', ...['Action', 'Count', 'p50', 'p99', 'Max'].map((title) => element('th', '', title))));
  for (const { action, count, p50Ms, p99Ms, maxMs } of data.actions) {
    const cells = [
      action,
      count.toLocaleString('en-US'),
      ...[p50Ms, p99Ms, maxMs].map((ms) => (ms === null ? '–' : durationText(ms))),
    ];
    table.append(element('tr', '', ...cells.map((text) => element('td', '', text))));
  }
}

export function setUpCharts(view: View, goTo: (time: number, span: number) => void): void {
  const { traffic, maxDelayMs, length } = view.data;
  const perSecond = (count: number): string =>
    `${Number(((count * traffic.length * 1e6) / length).toPrecision(3)).toLocaleString('en-US')} a second`;
  timeChart('traffic', 'Messages', traffic, perSecond, view, goTo);
  timeChart('delay', 'Longest delay', maxDelayMs, durationText, view, goTo);
  connectionChart(view);
  actionTable(view);
}
