import { expect, test } from 'vitest';
import { STATE, examineLog } from './tester';

const idsIn = (log, kind) => examineLog(log).findings.flatMap((finding) => (finding.kind === kind ? finding.id : []));

test('a crash keeps its id from the disconnect to the exit half a minute later', () => {
  const steps = [
    '5 app#2 uncaught error=TypeError\n5.1 app#2~master disconnect by=self',
    '35 app#2 end code=1',
    '35.1 master~app#2 exit code=1 lived=35000',
  ];
  const ids = steps.flatMap((_, index) => idsIn(steps.slice(0, index + 1).join('\n'), 'worker-died'));
  expect(ids).toEqual(Array(3).fill(expect.stringMatching(/^[0-9a-f]{16}$/)));
  expect(new Set(ids).size).toBe(1);
});

test('an outage keeps its id after a rotation, when it ends, and when it comes back', () => {
  const start = '1 master~app#9 exit code=0\n10 master outage ms=5000 address=:::80\n';
  const heartbeat = `20 master ${STATE} outages=15000:::::80\n`;
  const end = '25 master outage-end ms=20000 address=:::80\n';
  const logs = [start, start + heartbeat, heartbeat, start + end, '900 master outage ms=5000 address=:::80'];
  expect(logs.flatMap((log) => idsIn(log, 'not-listening'))).toEqual(Array(5).fill(idsIn(start, 'not-listening')[0]));
});

test.each([
  ['worker-died', '5 master~app#2 exit code=1 lived=60000\n6 master~app#3 exit code=1 lived=60000'],
  ['worker-died', '5 a:master~app#2 exit code=1 lived=60000\n6 b:master~app#2 exit code=1 lived=60000'],
  ['not-listening', '9 master outage ms=5000 address=:::80\n9 master outage ms=5000 address=:::81'],
  ['stalled', '9 app#2 blocked ms=4000\n9 app#3 blocked ms=4000'],
  ['log-gap', '5 master clock skew=9000 ms=9000\n6 master notice unhooked=egg-master text=x'],
])('two subjects of %s have two ids', (kind, log) => {
  expect(new Set(idsIn(log, kind)).size).toBe(2);
});
