import { parseIpcLine } from '@ipc-trace/ipc-logger';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Window } from '../../src/live/window';
import { EPOCH, linesOf } from '../tester';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function startWindow() {
  const window = new Window(false);
  const cursor = { name: 'a.log' };
  let lineNumber = 0;
  return {
    window,
    cursor,
    add(log) {
      for (const text of linesOf(log)) {
        const chunkStart = { position: lineNumber * 100, lineNumber };
        window.add({ line: parseIpcLine(text), text, lineNumber: ++lineNumber, cursor, chunkStart });
      }
    },
    /** What is released after `ms` more, as each message's number with its new sides. */
    releaseAfter(ms, readUntil = Infinity) {
      vi.advanceTimersByTime(ms);
      return [...window.release(readUntil, Date.now())].map(([row, sides]) => `${window.trace.number(row)} ${sides}`);
    },
  };
}

test('a message is held for 1.5 s, so that both ends are released together', () => {
  const { add, releaseAfter } = startWindow();
  add('1 master->app#2 job n=1');
  expect(releaseAfter(1499)).toEqual([]);
  add('1.1 app#2<-master job n=1');
  expect(releaseAfter(1)).toEqual(['1 sent,received']);
});

test('a second line that comes later releases the message again, and a duplicate does not', () => {
  const { add, releaseAfter } = startWindow();
  add('1 master->app#2 job n=1');
  releaseAfter(1500);
  add('1 master->app#2 job n=1\n1.1 app#2<-master job n=1');
  expect(releaseAfter(1500)).toEqual(['1 received']);
});

test('while files have unread data, the time in the logs decides, and the rest keeps its position', () => {
  const { window, cursor, add, releaseAfter } = startWindow();
  add('1 master->app#2 job n=1\n9 master->app#2 job n=2');
  expect(releaseAfter(60_000, (EPOCH + 10) * 1e6)).toEqual(['1 sent']);
  expect(window.heldPositions().get(cursor)).toEqual({ position: 100, lineNumber: 1 });
});

test('a full window keeps its recent messages and its old lifecycle events', () => {
  const { window, add, releaseAfter } = startWindow();
  add('0 master~app#2 fork');
  for (let number = 1; number < 60_000; number++) add(`${number} master->app#2 job n=${number}`);
  vi.advanceTimersByTime(1500);
  window.release(Infinity, Date.now());
  expect(window.isFull).toBe(true);
  window.renew();
  expect(window.trace).toMatchObject({ messageCount: 15_000, events: [{ name: 'fork' }], hasAllLines: false });
  expect(releaseAfter(1500)).toEqual([]);
});
