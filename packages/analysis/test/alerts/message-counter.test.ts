import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MessageCounter } from '../../src/index';
import { examineLog } from '../tester';

/** Adds the lines one at a time, as if each were released on its own. */
function countsOf(lines) {
  const counter = new MessageCounter();
  return lines.map((line) => {
    const { trace } = examineLog(line).facts;
    return counter.add(trace, trace.events[0] ?? 0).count;
  });
}

const suppressed = (what, count) =>
  `1 ${what === 'sent' ? 'master~app#2' : 'app#2~master'} hidden what=${what} name=job count=${count}`;

test('a message counts at whichever end logs it first', () => {
  const [sent, received] = [(n) => `1 master->app#2 job n=${n}`, (n) => `1 app#2<-master job n=${n}`];
  expect(countsOf([sent(1), received(1), received(2), sent(2), sent(3)])).toEqual([1, 0, 1, 0, 1]);
});

test('a line that repeats a suppressed message does not count again', () => {
  expect(countsOf([suppressed('sent', 5), '1 master->app#2 job n=5 replay=1'])).toEqual([5, 0]);
});

test('the total is the higher count of the two ends, and never goes down', () => {
  const lines = fc.array(fc.tuple(fc.constantFrom('sent', 'received'), fc.integer({ min: 1, max: 9 })));
  fc.assert(
    fc.property(lines, (counts) => {
      const added = countsOf(counts.map(([what, count]) => suppressed(what, count)));
      const sumOf = (side) => counts.reduce((sum, [what, count]) => sum + (what === side ? count : 0), 0);
      expect(added.filter((count) => count < 0)).toEqual([]);
      expect(added.reduce((sum, count) => sum + count, 0)).toBe(Math.max(sumOf('sent'), sumOf('received')));
    }),
    { seed: 1, numRuns: 50 },
  );
});
