import { parseIpcLine } from '@ipc-trace/ipc-logger';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Window } from '../../src/live/window';
import { diagnose, factsOf } from '../../src/index';
import { EPOCH, STATE, linesOf } from '../tester';

beforeEach(() => vi.useFakeTimers({ now: (EPOCH + 100_000) * 1000 }));
afterEach(() => vi.useRealTimers());

function startWindow() {
  const window = new Window(false);
  const cursor = { name: 'a.log' };
  let lineNumber = 0;
  return {
    window,
    cursor,
    add(log, isContext = false) {
      for (const text of linesOf(log)) {
        const chunkStart = isContext ? undefined : { position: lineNumber * 100, lineNumber };
        window.add({ line: parseIpcLine(text), text, lineNumber: ++lineNumber, cursor, chunkStart });
      }
    },
    /** Adds `count` messages within the second after `seconds`. */
    flood(seconds, count, first = 1) {
      for (let n = first; n < first + count; n++) this.add(`${seconds + (n - first) / count} master->app#2 job n=${n}`);
    },
    renew() {
      window.release(Infinity, Infinity);
      window.renew(Date.now());
      return window.trace;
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

test('a full window keeps its recent messages, and its older heartbeats and lifecycle events', () => {
  const live = startWindow();
  live.add(`0 master~app#2 fork\n1,11 app#2 ${STATE}\n12 master~app#2 hidden what=sent name=job count=9`);
  live.flood(20, 45_000);
  live.releaseAfter(1500);
  expect(live.window.isFull).toBe(true);
  const trace = live.renew();
  expect(trace).toMatchObject({ messageCount: 15_000, events: [{ name: 'fork' }], hasAllLines: false });
  expect(trace.processes.map(({ heartbeats }) => heartbeats.length)).toEqual([0, 2]);
  expect([live.window.isFull, live.releaseAfter(1500)]).toEqual([false, []]);
});

test('a quiet window is renewed once it is too old, and keeps an hour', () => {
  const live = startWindow();
  live.add(`0,1000,4500 master ${STATE}`);
  expect(live.window.isOutdated(Date.now())).toBe(false);
  live.add(`4501 master ${STATE}`);
  expect(live.window.isOutdated(Date.now())).toBe(true);
  expect(live.renew().start).toBe((EPOCH + 1000) * 1e6);
  expect(live.window.isOutdated(Date.now())).toBe(false);
});

test('a host whose clock is ahead does not push out the lines of another', () => {
  const live = startWindow();
  live.add(`99990 master ${STATE}\n200000 ahead:master ${STATE}`);
  expect(live.renew().lineCount).toBe(2);
});

test('heartbeats are not kept longer than the exit of their process', () => {
  const live = startWindow();
  live.add(`1 master ${STATE}\n1 app#3 ${STATE}\n2 app#3 end code=0`);
  for (let job = 0; job < 5001; job++) live.add(`3 master~child#${job + 10} fork`);
  live.flood(20, 15_000);
  const withHeartbeats = live.renew().processes.filter(({ heartbeats }) => heartbeats.length > 0);
  expect(withHeartbeats.map(({ name }) => name)).toEqual(['master']);
});

test('lines that were discarded do not come back as the context of a rotated copy', () => {
  const live = startWindow();
  live.flood(20, 16_000);
  live.renew();
  live.add('20 master->app#2 job n=1', true);
  expect(live.window.trace.messageCount).toBe(15_000);
});

test('a service whose first messages were discarded has not failed to start', () => {
  const live = startWindow();
  live.add(`0 master~app#3 fork host=a every=10000\n1 app#3->master ready n=1`);
  for (let n = 1; n <= 15_000; n++) live.add(`2 master->child#4 job n=${n}`);
  live.renew();
  live.add('30 master end code=1');
  expect(diagnose(factsOf(live.window.trace)).map(({ kind }) => kind)).not.toContain('start-failed');
});
