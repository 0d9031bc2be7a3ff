import { expect, test } from 'vitest';
import { LOAD, STATE, examineLog, testRule } from '../tester';

/** `count` messages, of which number `n` is sent at `sentAt(n)` and received at `receivedAt(n)`. */
function messages(count, sentAt, receivedAt, { action = () => 'audit', trailer = '' } = {}) {
  const line = (time, ends, n) =>
    time === undefined ? '' : `${time.toFixed(3)} ${ends} ${action(n)} n=${n}${trailer}\n`;
  return Array.from({ length: count }, (_, index) => {
    const n = index + 1;
    return line(sentAt(n), 'master->app#2', n) + line(receivedAt(n), 'app#2<-master', n);
  }).join('');
}

const BURST = messages(
  50,
  () => 10,
  (n) => 10 + (n - 1) * 0.3,
);
const STEADY = messages(
  30,
  (n) => n,
  (n) => n + 2,
);
const NOT_LOGGED = () => undefined;

testRule('message-delay', {
  fires: {
    'a slow listener': [
      `${STEADY}10,20,30 app#2 ${LOAD} listeners=9600:index`,
      /^Messages wait for app#2, the longest for 2\.00 s\. In 31\.0 s, 30 logged messages waited a second or more\. Its listeners for index used 93% of that time\.$/,
      {
        ongoing: true,
        values: { delayMs: 2000, messages: 30 },
        advice: expect.stringContaining('listeners for index'),
      },
    ],
    'listeners that do not use the time': [
      `${STEADY}10,20,30 app#2 ${LOAD}`,
      /The most frequent of them was audit\.$/,
      { advice: expect.stringMatching(/^No listener used/) },
    ],
    'a log of an older release, in which the slow action is not the frequent one': [
      messages(
        50,
        () => 10,
        (n) => 10 + Math.floor((n - 1) / 5),
        { action: (n) => (n % 5 ? 'ping' : 'audit') },
      ),
      /Most of that time passed after it had received audit\.$/,
    ],
    'one that has ended': [`${BURST}60 master ${STATE}`, /^Messages waited .* 14\.7 s/, { ongoing: false }],
    'a flood whose sends were only counted': [
      `11 master~app#2 hidden what=sent name=audit count=50 number=50\n${messages(50, NOT_LOGGED, (n) => 10 + n * 0.3)}`,
      /the longest for at least 14\.0 s/,
    ],
    'sends that were rotated away': [
      `10,20,30 master ${STATE} roles=app:1 took=2:0 gave=900\n${messages(20, NOT_LOGGED, (n) => 10 + n)}`,
      /the longest for at least 20\.0 s/,
      { ongoing: true },
    ],
  },
  quiet: {
    'a delay of less than a second': [
      messages(
        9,
        (n) => n + 0.125,
        (n) => n + 1.1,
      ),
      '.125 ',
      '.000 ',
    ],
    'messages that one short block has held up': [
      `${messages(
        5,
        () => 10,
        () => 11.5,
      ).replace('11.500 app#2<-master audit n=5', '11.6 app#2<-master audit n=5')}`,
      '11.6 ',
      '13.6 ',
    ],
    'a worker that is starting': [`9 master~app#2 fork\n${BURST}25 master~app#2 listening`, '25 master', '10 master'],
    'the job queue of a pool': [
      messages(
        50,
        () => 10,
        (n) => 10 + n * 0.3,
        { trailer: ' proto=workerpool call=event' },
      ),
      'workerpool',
      'shop-rpc',
    ],
  },
});

const outline = (log) =>
  examineLog(log)
    .top.filter(({ severity }) => severity !== 'note')
    .map(({ kind, consequences = [] }) => [kind, ...consequences.map((each) => each.kind)].join(' > '));

test.each([
  ['a block', `${BURST}25 app#2 blocked ms=15000`, ['stalled > message-delay']],
  ['a block of the sender', `${BURST}25 master blocked ms=15000`, ['stalled > message-delay']],
  ['a block that is ongoing', `${BURST}23 app#2 blocking ms=13000`, ['stalled > message-delay']],
  [
    'an overload',
    `${STEADY}10,20,30 app#2 ${LOAD} serving=90000 loop=1 delay=900 meanDelay=800`,
    ['overloaded > message-delay'],
  ],
  ['starvation', `${STEADY}10,20,30 app#2 ${LOAD} cpuWait=0.9`, ['cpu-starved > message-delay']],
  ['no block that covers little of it', `${STEADY}9 app#2 blocked ms=3000`, ['message-delay', 'stalled']],
])('a delay is nested under %s', (_, log, expected) => {
  expect(outline(log)).toEqual(expected);
});
