import { countText, durationText } from '../../../../analysis/src/formatting/numbers';
import { setUpCharts } from './charts';
import { setUpDiagram } from './diagram';
import { byId, element } from './dom';
import { setUpPlots } from './plots';
import { setUpSignals, setUpStatus } from './processes';
import type { PageFinding, PageMessage, ReportData } from './report-data';
import { setUpSearch } from './search';
import { View } from './view';

/** A jump shows about this many messages on each side of its moment. */
const NEIGHBORS = 8;
const CRASHES = ['worker-died', 'uncaught-error'];

const data = JSON.parse(byId('data').textContent ?? '') as ReportData;
const view = new View(data);
const clearFilters = setUpSearch(view);
setUpDiagram(view);

function goTo(time: number, span: number): void {
  view.center(time, span);
  byId('sequence').scrollIntoView({ block: 'nearest' });
  byId('diagram').focus({ preventScroll: true });
}

/** A message that is still on its way, or one of the launcher's notifications, has not caused a crash. */
function lastReceivedBy(lane: number, time: number): PageMessage | undefined {
  const received = view.messages.filter(
    (message) => message.to === lane && message.status === 'delivered' && message.time + (message.delay ?? 0) <= time,
  );
  return received.findLast(({ action }) => !data.notifications.includes(action)) ?? received.at(-1);
}

function jumpTo({ kind, time: start, lane }: PageFinding): void {
  const time = Math.max(0, start);
  clearFilters();
  const index = view.firstFrom(time);
  const around = view.messages.slice(Math.max(0, index - NEIGHBORS), index + NEIGHBORS);
  const own = around.filter((message) => message.from === lane || message.to === lane);
  const block = data.lanes[lane]?.blocks.find(([from, to]) => time >= from - 1000 && time <= to);
  const reach = Math.min(time - (around[0]?.time ?? 0), (around.at(-1)?.time ?? Infinity) - time);
  const received = CRASHES.includes(kind) ? lastReceivedBy(lane, time) : undefined;
  view.select(received ?? own.findLast((message) => message.time <= time) ?? own[0]);
  if (!view.selected && lane !== -1) view.wantedLane = lane;
  if (block) goTo((block[0] + block[1]) / 2, (block[1] - block[0]) * 1.6);
  else goTo(time, Math.max(2000, reach * 2.2, Math.abs(time - (view.selected?.time ?? time)) * 2.4));
}

function findingItem(finding: PageFinding): HTMLElement {
  const { kind, severity, lane, time, ongoing, summary, advice, location, stack, evidence, consequences } = finding;
  const jump = element('button', '', `Show ${view.moment(time)}`);
  jump.addEventListener('click', () => jumpTo(finding));
  return element(
    'li',
    severity,
    element(
      'div',
      'title',
      element('span', 'severity', severity),
      element('h3', '', kind),
      element('span', '', view.nameOf(lane) ?? ''),
      ...(ongoing ? [element('span', 'ongoing', 'ongoing')] : []),
      ...(finding.spread ? [element('b', 'spread', finding.spread)] : []),
      jump,
    ),
    element('p', '', summary),
    ...(location ? [element('p', '', element('b', '', 'Where: '), element('code', '', location))] : []),
    ...(stack.length > 0 ? [element('pre', 'stack quiet', stack.join('\n'))] : []),
    ...consequences.map((text) => element('p', '', element('b', '', 'Then: '), text)),
    ...finding.scope.map(([label, text]) => element('p', '', element('b', '', `${label}: `), text)),
    element('p', '', element('b', '', 'Next: '), advice),
    element('p', 'quiet', 'More: ', element('code', '', `ipc-trace explain ${kind}`)),
    element('p', 'evidence quiet', evidence.join('  ')),
  );
}

const processCount = `${data.processCount} ${data.processCount === 1 ? 'process' : 'processes'}`;
const startTime = `${view.date(0)} ${view.clock(0, 0)} UTC${data.zone.minutes ? data.zone.suffix : ''}`;
byId('extent').textContent =
  `${countText(data.total, 'message')} in the logs of ${processCount}, over ${durationText(data.length / 1000)}, from ${startTime}`;
byId('run').textContent = data.run ?? '';
byId('notices').textContent = data.notices.join(' ');
byId('notices').hidden = data.notices.length === 0;
byId('findings').append(...data.findings.map(findingItem));
byId('verdict').textContent = data.verdict;
byId('verdict').classList.toggle('all-clear', data.isAllClear);
setUpCharts(view, goTo);
setUpPlots(view);
setUpSignals(view);
setUpStatus(view);
