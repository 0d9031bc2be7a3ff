// Chooses the lanes that the diagram draws, if there are too many for one page.
import type { View } from './view';

export const LANES_PER_PAGE = 24;

/** One page of lanes, as indexes of `lanes`. */
export interface LanePage {
  /** With the parents of the page's processes, so that their messages have both ends. */
  shown: number[];
  /** The number of the page from 0, and the number of lanes on all pages. */
  number: number;
  total: number;
}

/** Those that live in the visible period. With a filter, only those that have a matching message. */
function candidatesOf({ data, from, to, messages, filteredLane }: View): number[] {
  const isFiltered = messages.length < data.messages.length || filteredLane !== undefined;
  const involved = new Set([filteredLane]);
  for (const message of isFiltered ? messages : []) involved.add(message.from).add(message.to);
  return data.lanes.flatMap(({ born, ended }, lane) =>
    (born ?? 0) <= to && (ended ?? Infinity) >= from && (!isFiltered || involved.has(lane)) ? lane : [],
  );
}

export function lanePageOf(view: View): LanePage {
  const { lanes } = view.data;
  if (lanes.length <= LANES_PER_PAGE) return { shown: [...lanes.keys()], number: 0, total: lanes.length };
  const { wantedLane } = view;
  const candidates = candidatesOf(view);
  // The message or the finding may be from just before or after the life of its process.
  if (wantedLane !== undefined && !candidates.includes(wantedLane)) candidates.push(wantedLane);
  candidates.sort((a, b) => a - b);
  const lastPage = Math.max(0, Math.ceil(candidates.length / LANES_PER_PAGE) - 1);
  const number =
    wantedLane === undefined
      ? Math.min(view.lanePage, lastPage)
      : Math.floor(candidates.indexOf(wantedLane) / LANES_PER_PAGE);
  const own = candidates.slice(number * LANES_PER_PAGE, (number + 1) * LANES_PER_PAGE);
  const shown = new Set([...own, ...own.flatMap((lane) => lanes[lane]?.parent ?? [])]);
  return { shown: [...shown].sort((a, b) => a - b), number, total: candidates.length };
}
