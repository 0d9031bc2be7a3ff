/** An array with at least one item. */
export type Group<Item> = [Item, ...Item[]];

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Group<Item>[] {
  return [...indexBy(items, keyOf).values()];
}

export function indexBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Group<Item>> {
  const groups = new Map<Key, Group<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

export function largest<Item>(items: Group<Item>, valueOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (valueOf(item) > valueOf(best) ? item : best));
}

export function lastOf<Item>(items: Group<Item>): Item {
  return items.at(-1) as Item;
}

export function byTime(a: { time: number }, b: { time: number }): number {
  return a.time - b.time;
}

/** The index of the first of `length` items that passes `test`. All later items must pass it too. */
export function firstPassing(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The items from `from` to `to`, of a list that is in order of time. */
export function between<Item extends { time: number }>(items: readonly Item[], from: number, to: number): Item[] {
  const indexOf = (test: (time: number) => boolean): number =>
    firstPassing(items.length, (index) => test((items[index] as Item).time));
  return items.slice(
    indexOf((time) => time >= from),
    indexOf((time) => time > to),
  );
}

/** V8 reserves room for 17 items at the first `push`, and a long log has several short lists for each process. */
export function appended<Item>(items: Item[], item: Item): Item[] {
  if (items.length < 8) return items.concat([item]);
  items.push(item);
  return items;
}
