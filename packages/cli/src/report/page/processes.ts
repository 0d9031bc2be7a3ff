// The tables of the worst values and of each process's state.
import { byId, element } from './dom';
import type { View } from './view';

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
      : [rowOf('td', ['The logs show no server and no cluster at this time.'], textColumns)];
  byId('status').append(...table);
}
