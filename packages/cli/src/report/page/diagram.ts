// The diagram's controls: pointer, keyboard, pages of lanes and the panel of details.
import { countText, durationText } from '../../../../analysis/src/formatting/numbers';
import { byId, element } from './dom';
import { Painter } from './draw';
import { LANES_PER_PAGE, type LanePage } from './lane-pages';
import { Layout } from './layout';
import type { PageMessage } from './report-data';
import type { View } from './view';

const DRAG_PIXELS = 4;

function detailsOf(view: View, message: PageMessage): [string, string | undefined][] {
  const { files } = view.data;
  const { call, delay, payload } = message;
  return [
    [
      'Message',
      `${message.action}, from ${view.nameOf(message.from)} to ${view.nameOf(message.to) ?? 'nobody'}, at ${view.moment(message.time, 6)}`,
    ],
    [
      'Status',
      `${message.status}${message.reason ? ` (${message.reason})` : ''}${delay === undefined ? '' : ` after ${durationText(delay / 1000)}`}`,
    ],
    [
      'Call',
      call &&
        `${call.outcome}${call.duration === null ? '' : ` after ${durationText(call.duration / 1000)}`} (${call.protocol})`,
    ],
    ['Payload', payload && message.line.slice(...payload)],
    ['Source', message.sources.map(([file, line]) => `${files[file]}:${line}`).join('  ')],
    ['Line', message.line],
  ];
}

function listenToPointer(canvas: HTMLCanvasElement, view: View, layout: () => Layout): void {
  let drag: { x: number; from: number; hasMoved: boolean } | undefined;
  canvas.addEventListener('pointerdown', (event) => {
    drag = { x: event.offsetX, from: view.from, hasMoved: false };
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener('pointermove', (event) => {
    if (!drag || !(drag.hasMoved ||= Math.abs(event.offsetX - drag.x) > DRAG_PIXELS)) return;
    view.show(drag.from + layout().timeAt(drag.x) - layout().timeAt(event.offsetX), view.span);
  });
  canvas.addEventListener('pointerup', (event) => {
    if (drag?.hasMoved === false) {
      const message = layout().messageAt(event.offsetX, event.offsetY);
      const burst = message ? undefined : layout().burstAt(event.offsetX, event.offsetY);
      // Each click zooms in, even if the burst already fills the view.
      if (burst)
        view.center(
          burst.isWide ? layout().timeAt(event.offsetX) : (burst.from + burst.to) / 2,
          Math.min(view.span / 4, (burst.to - burst.from) * 1.4),
        );
      else view.select(message);
    }
    drag = undefined;
  });
  canvas.addEventListener('pointercancel', () => (drag = undefined));
  canvas.addEventListener('dblclick', (event) => view.zoom(0.25, layout().timeAt(event.offsetX)));
  canvas.addEventListener(
    'wheel',
    (event) => {
      // A plain wheel scrolls the page, unless the reader is working in the diagram.
      if (!event.ctrlKey && !event.metaKey && document.activeElement !== canvas) return;
      event.preventDefault();
      view.zoom(Math.exp(event.deltaY / 300), layout().timeAt(event.offsetX));
    },
    { passive: false },
  );
}

function listenToKeys(canvas: HTMLCanvasElement, view: View): void {
  const actions: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => view.show(view.from - view.span / 5, view.span),
    ArrowRight: () => view.show(view.from + view.span / 5, view.span),
    ArrowUp: () => view.step(-1),
    ArrowDown: () => view.step(1),
    '+': () => view.zoom(0.5),
    '=': () => view.zoom(0.5),
    '-': () => view.zoom(2),
    '0': () => view.showAll(),
    Escape: () => view.select(undefined),
  };
  canvas.addEventListener('keydown', (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  });
  for (const [id, key] of Object.entries({ 'zoom-in': '+', 'zoom-out': '-', 'zoom-all': '0' }))
    byId(id).addEventListener('click', () => actions[key]?.());
}

function showLanePage({ number, total }: LanePage): void {
  const [first, last] = [number * LANES_PER_PAGE + 1, Math.min(total, (number + 1) * LANES_PER_PAGE)];
  byId('lane-pages').hidden = total <= LANES_PER_PAGE;
  byId('lane-range').textContent = `Processes ${first} to ${last} of ${total.toLocaleString('en-US')} in this period`;
  byId<HTMLButtonElement>('lanes-before').disabled = number === 0;
  byId<HTMLButtonElement>('lanes-after').disabled = last === total;
}

export function setUpDiagram(view: View): void {
  const canvas = byId<HTMLCanvasElement>('diagram');
  let layout = new Layout(view, canvas.clientWidth);
  let described: PageMessage | undefined | null = null;

  listenToPointer(canvas, view, () => layout);
  listenToKeys(canvas, view);
  byId('lanes-before').addEventListener('click', () => view.showLanePage(layout.page.number - 1));
  byId('lanes-after').addEventListener('click', () => view.showLanePage(layout.page.number + 1));
  addEventListener('resize', () => view.changed());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => view.changed());

  view.onChange(() => {
    layout = new Layout(view, canvas.clientWidth);
    new Painter(canvas, layout).draw();
    showLanePage(layout.page);
    const duration = durationText(Math.min(view.span, view.data.length) / 1000);
    byId('in-view').textContent =
      `${countText(layout.messages.length, 'message')} in ${duration} from ${view.moment(Math.max(0, view.from))}`;
    if (described === view.selected) return;
    described = view.selected;
    const rows = described ? detailsOf(view, described) : [['Message', 'No message is selected.']];
    byId('details').classList.toggle('selected', described !== undefined);
    byId('details').replaceChildren(
      ...rows.flatMap(([term = '', text]) =>
        text ? [element('dt', '', term), element('dd', term.toLowerCase(), text)] : [],
      ),
    );
  });
}
