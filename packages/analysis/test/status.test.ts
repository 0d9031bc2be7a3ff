import { expect, test } from 'vitest';
import { statusTable, statusesOf } from '../src/index';
import { STATE, examineLog } from './tester';

function statusOf(fields) {
  const { facts } = examineLog(`10 app#2 ${STATE} ${fields}`);
  const statuses = statusesOf(facts);
  const { head, rows } = statusTable(facts.trace, statuses, facts.trace.end);
  return { status: statuses[0], cells: Object.fromEntries(head.map((title, index) => [title, rows[0][index]])) };
}

test('the load of a process', () => {
  const { status, cells } = statusOf('cpu=1.204 loop=0.98 delay=7 oldestMs=61000');
  expect(status).toMatchObject({ cpu: 1.204, loopUtilization: 0.98, loopDelayMs: 7, oldestRequestMs: 61_000 });
  expect(cells).toMatchObject({ cpu: '120%', loop: '98%', delay: '7 ms', oldest: '61.0 s' });
});

test('what an older release did not measure is not shown as zero', () => {
  expect(statusOf('').cells).toMatchObject({ cpu: '-', loop: '-', delay: '-', oldest: '-' });
});
