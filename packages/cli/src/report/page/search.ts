// The search over actions and payloads, and the list of its matches.
import { actionFilter } from '../../../../ipc-logger/src/filter';
import { byId, element } from './dom';
import type { PageMessage } from './report-data';
import type { View } from './view';

const LISTED_MATCHES = 50;
const EXCERPT_BEFORE = 30;
const EXCERPT_LENGTH = 120;

function payloadOf({ line, payload }: PageMessage): string {
  return payload ? line.slice(...payload) : '';
}

/** The query is a part of an action or of a payload, or a list of patterns as for `--action`. */
function matcherFor(query: string, hasPayloads: boolean): (message: PageMessage) => boolean {
  if (query === '') return () => true;
  const patterns = query.split(',').flatMap((pattern) => pattern.trim() || []);
  const fitsPatterns = actionFilter(patterns);
  return (message) =>
    (patterns.length > 0 && fitsPatterns(message.action)) ||
    message.action.toLowerCase().includes(query) ||
    (hasPayloads && payloadOf(message).toLowerCase().includes(query));
}

function excerptOf(payload: string, query: string): (Node | string)[] {
  const at = payload.toLowerCase().indexOf(query);
  if (at === -1) return [payload.slice(0, EXCERPT_LENGTH)];
  const [from, end] = [Math.max(0, at - EXCERPT_BEFORE), at + query.length];
  const before = `${from > 0 ? '…' : ''}${payload.slice(from, at)}`;
  return [before, element('mark', '', payload.slice(at, end)), payload.slice(end, from + EXCERPT_LENGTH)];
}

function matchItem(view: View, message: PageMessage, query: string): HTMLElement {
  const route = `${view.nameOf(message.from)} → ${view.nameOf(message.to) ?? 'nobody'}`;
  const button = element(
    'button',
    '',
    element('span', 'quiet', `${view.moment(message.time)}  ${route}  `),
    element('b', '', message.action),
    '  ',
    element('code', '', ...excerptOf(payloadOf(message), query)),
  );
  // Enter in the search field steps through them, so Tab may skip the list.
  button.tabIndex = -1;
  button.ariaCurrent = String(message === view.selected);
  button.addEventListener('click', () => view.goTo(message));
  return element('li', '', button);
}

function summaryOf({ messages, data }: View, index: number): string {
  const count = `${messages.length.toLocaleString('en-US')} ${messages.length === 1 ? 'match' : 'matches'}`;
  return [
    index === -1
      ? `${count}.`
      : `Match ${(index + 1).toLocaleString('en-US')} of ${messages.length.toLocaleString('en-US')}.`,
    messages.length > 0 && 'Enter goes to the next, and Shift+Enter to the previous.',
    messages.length > LISTED_MATCHES && `The list has ${LISTED_MATCHES} at a time.`,
    !data.hasPayloads && 'This report has no payloads.',
    data.omitted.length > 0 && 'The messages that this report has not kept were not searched.',
  ]
    .filter(Boolean)
    .join(' ');
}

function showMatches(view: View, query: string): void {
  byId('results').hidden = query === '';
  if (query === '') return;
  const index = view.selected ? view.messages.indexOf(view.selected) : -1;
  const first = Math.max(0, index - (index % LISTED_MATCHES));
  const items = view.messages.slice(first, first + LISTED_MATCHES).map((message) => matchItem(view, message, query));
  byId('match-count').textContent = summaryOf(view, index);
  byId('matches').replaceChildren(...items);
  byId('matches').scrollTop = (items[index - first]?.offsetTop ?? 0) - byId('matches').clientHeight / 2;
}

/** Returns a function that clears the filters. */
export function setUpSearch(view: View): () => void {
  const search = byId<HTMLInputElement>('action-filter');
  const process = byId<HTMLSelectElement>('process-filter');
  const query = (): string => search.value.trim().toLowerCase();
  const applyFilters = (): void =>
    view.filter(matcherFor(query(), view.data.hasPayloads), process.value === '' ? undefined : Number(process.value));
  let listed: Pick<View, 'messages' | 'selected'> | undefined;

  view.data.lanes.forEach((_, index) => process.add(new Option(view.nameOf(index), String(index))));
  for (const input of [search, process]) input.addEventListener('input', applyFilters);
  search.addEventListener('keydown', ({ key, shiftKey, isComposing }) => {
    if (key !== 'Enter' || isComposing) return;
    const { messages, selected } = view;
    const index = selected ? messages.indexOf(selected) + (shiftKey ? -1 : 1) : -Number(shiftKey);
    const next = messages.at(index % messages.length);
    if (next) view.goTo(next);
  });
  view.onChange(() => {
    if (listed?.messages === view.messages && listed.selected === view.selected) return;
    listed = { messages: view.messages, selected: view.selected };
    showMatches(view, query());
  });

  return () => {
    search.value = process.value = '';
    applyFilters();
  };
}
