import { durationText } from '../../../../analysis/src/formatting/numbers';
import { byId, element, svgElement } from './dom';
import { timeAxis } from './time-axis';
import type { View } from './view';

const HEIGHT = 100;
const FIRST_ACTIONS = 30;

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
  byId(id).append(element('figcaption', '', caption), chart, timeAxis(view));
}

function connectionChart(view: View): void {
  const workers = view.data.lanes.flatMap(({ connections }, lane) =>
    connections === null ? [] : { name: view.nameOf(lane) ?? '', connections },
  );
  const total = workers.reduce((sum, lane) => sum + lane.connections, 0);
  if (total === 0)
    return byId('connections').append(
      element('p', 'quiet', 'None in these logs. Outside sticky mode they are logged only with EGG_CLUSTER_IPC_LOG=1.'),
    );
  for (const { name, connections } of workers) {
    const share = (connections / total) * 100;
    const bar = element('span', 'fill');
    bar.style.width = `${share}%`;
    byId('connections').append(
      element(
        'div',
        'share',
        element('span', '', name),
        element('span', 'track', bar),
        element('span', '', `${connections.toLocaleString('en-US')} (${Math.round(share)}%)`),
      ),
    );
  }
}

function actionTable({ data }: View, shown: number): void {
  const table = byId('actions');
  const rows = data.actions.slice(0, shown);
  table.replaceChildren(
    element('tr', '', ...['Action', 'Count', 'p50', 'p99', 'Max'].map((title) => element('th', '', title))),
  );
  for (const { action, count, p50Ms, p99Ms, maxMs } of rows) {
    const cells = [
      action,
      count.toLocaleString('en-US'),
      ...[p50Ms, p99Ms, maxMs].map((ms) => (ms === null ? '–' : durationText(ms))),
    ];
    table.append(element('tr', '', ...cells.map((text) => element('td', '', text))));
  }
  const [some, all] = [rows.length, data.actionCount].map((count) => count.toLocaleString('en-US'));
  byId('action-count').textContent = some === all ? '' : `These are the ${some} most frequent of ${all} actions.`;
  byId('all-actions').hidden = rows.length === data.actions.length;
}

export function setUpCharts(view: View, goTo: (time: number, span: number) => void): void {
  const { traffic, maxDelayMs, length } = view.data;
  const perSecond = (count: number): string =>
    `${Number(((count * traffic.length * 1e6) / length).toPrecision(3)).toLocaleString('en-US')} a second`;
  timeChart('traffic', 'Messages', traffic, perSecond, view, goTo);
  timeChart('delay', 'Longest delay', maxDelayMs, durationText, view, goTo);
  connectionChart(view);
  actionTable(view, FIRST_ACTIONS);
  byId('all-actions').addEventListener('click', () => actionTable(view, Infinity));
}
