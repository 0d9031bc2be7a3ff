import { expect, test } from 'vitest';
import { STATE, examineLog } from '../../analysis/test/tester';
import { FindingSpans } from '../src/export/finding-spans';

function spansOf(log, sender = new FindingSpans()) {
  const { facts, top } = examineLog(log);
  return sender.newSpans(facts.trace, top);
}

/** The spans that a follower sends as each part is appended. With `restarts`, only its saved state is kept in between. */
function follow(parts, restarts = false) {
  let sender = new FindingSpans();
  return parts.map((_, index) => {
    if (restarts) sender = new FindingSpans(JSON.parse(JSON.stringify([...sender.sent])));
    return spansOf(parts.slice(0, index + 1).join('\n'), sender);
  });
}

const names = (batches) => batches.map((spans) => spans.map(({ name }) => name.replace('finding ', '')).join());
const CRASH = [
  '5 app#2 uncaught error=TypeError\n5.1 app#2~master disconnect by=self',
  '35 app#2 end code=1',
  '35.1 master~app#2 exit code=1 lived=35000',
];

test.each([false, true])('a crash is sent once, though later lines change its time (restarts: %s)', (restarts) => {
  expect(names(follow(CRASH, restarts))).toEqual(['worker-died', '', '']);
  expect(spansOf(CRASH.join('\n'))[0].spanId).toBe(spansOf(CRASH[0])[0].spanId);
});

test('an ongoing finding is sent once, and again as a new span when it comes back', () => {
  const batches = follow([
    `20 master ${STATE} outages=15000:::::80`,
    `30.0004 master ${STATE} outages=25000:::::80`,
    '35 master outage-end ms=30000 address=:::80',
    '45 master outage ms=5000 address=:::80',
    `50 master ${STATE} outages=10000:::::80`,
  ]);
  expect(names(batches)).toEqual(['not-listening', '', '', 'not-listening', '']);
  expect(batches[3][0].spanId).not.toBe(batches[0][0].spanId);
});

test("a consequence that appears later is a child of its cause's span", () => {
  const [[death], [drop]] = follow([CRASH[2], '36 master->app#2 job dropped=channel-closed']);
  expect(drop).toMatchObject({ name: 'finding message-dropped', traceId: death.traceId, parentId: death.spanId });
});

test('findings that share an id in one export are separate spans', () => {
  const spans = spansOf('9 app#2 blocked ms=4000\n90009 app#2 blocked ms=4000');
  expect(new Set(spans.map(({ attributes }) => attributes['ipc.finding.id'])).size).toBe(1);
  expect(new Set(spans.map(({ spanId }) => spanId)).size).toBe(2);
});

test('an ongoing finding is not sent again after a restart that sees only its recent lines', () => {
  const full = (times) => `${times} master ${STATE} fds=990 fdLimit=1000`;
  const sender = new FindingSpans();
  expect(spansOf(full('10,20,30'), sender)).toHaveLength(1);
  sender.extend(examineLog(full('10,20,30,40,50,60')).top[0]);
  expect(spansOf(full('50,60,70'), new FindingSpans(sender.sent))).toEqual([]);
});
