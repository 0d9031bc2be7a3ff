// Which findings are listed under another.
import { expect, test } from 'vitest';
import { STATE, examineLog } from './tester';

function outline(log) {
  const nameOf = ({ severity, kind }) => `${severity} ${kind}`;
  return examineLog(log)
    .top.filter(({ kind }) => kind !== 'log-gap')
    .map((finding) => [finding, ...(finding.consequences ?? [])].map(nameOf).join(' > '));
}

const DEATH = '100 master~app#2 exit code=1 lived=100000\n';
const dropAt = (seconds) => `${seconds} master->app#2 job dropped=channel-closed\n`;
const descriptors = (seconds, used) => `${seconds} app#2 ${STATE} roles=master:1 took=1:0 fds=${used} fdLimit=100\n`;
const refusedAt = (seconds) => `${seconds} app#2<-master connection n=1 unheard=handle-refused\n`;

test('a drop is listed under a death up to a minute before it, and alone after that', () => {
  expect(outline(DEATH + dropAt(160))).toEqual(['error worker-died > warning message-dropped']);
  expect(outline(DEATH + dropAt(161))).toEqual(['error worker-died', 'warning message-dropped']);
});

test('a note does not hide a warning', () => {
  expect(outline(descriptors(10, 95) + descriptors(20, 10) + refusedAt(15))).toEqual([
    'warning message-lost',
    'note descriptors-high',
  ]);
});

test('a consequence goes under the cause of its own time, and not under that of an earlier day', () => {
  const period = (start) => descriptors(start, 100) + descriptors(start + 10, 10);
  expect(outline(period(10) + period(90_000) + refusedAt(90_005))).toEqual([
    'warning descriptors-high > warning message-lost',
    'warning descriptors-high',
  ]);
});
