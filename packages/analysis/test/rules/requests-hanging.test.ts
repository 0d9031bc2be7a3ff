import { expect, test } from 'vitest';
import { LOAD, examineLog, testRule } from '../tester';

/** One heartbeat every 10 s for each `[unanswered, hanging, oldest in seconds, other fields]`. */
function worker(rows, fields = 'loop=0.01', name = 'app#2') {
  return rows
    .map(([unanswered, hanging, oldest, more = ''], index) => {
      const counts = `unanswered=${unanswered} hanging=${hanging} hangingMs=${oldest * 1000}`;
      return `${30 + index * 10} ${name} ${LOAD} serving=500000 ${counts} ${fields} ${more}\n`;
    })
    .join('');
}

const GROWING = [
  [50, 10, 25],
  [70, 30, 35],
];
const ANSWERS = 'slowestMs=30000';

testRule('requests-hanging', {
  fires: {
    'they accumulate': [
      worker(GROWING),
      /^app#2 has 30 requests without a response for 20\.0 s or more, the oldest for 35\.0 s\. They have been accumulating\. Its event loop is not busy/,
      { severity: 'warning', ongoing: true, values: { requests: 30, oldestMs: 35_000 } },
    ],
    'one in half a minute': [
      worker([1, 1, 1, 2, 2, 2, 3].map((count, index) => [count, count, 25 + index * 10])),
      /has 3 requests/,
      { severity: 'warning' },
    ],
    'until a proxy aborts them': [
      worker([...GROWING, [80, 40, 40], [80, 40, 40], [80, 40, 40]]),
      /has 40 requests/,
      { severity: 'warning', ongoing: true },
    ],
    'beside long polls': [
      worker([
        [500, 170, 30, ANSWERS],
        [520, 190, 40, ANSWERS],
        [540, 210, 50, ANSWERS],
      ]),
      /has 210 requests/,
    ],
    'that were answered in the end': [worker([...GROWING, [0, 0, 0, ANSWERS]]), /^app#2 had 30/, { ongoing: false }],
    'in two workers': [
      worker(GROWING) + worker(GROWING, '', 'app#3'),
      /The same applies to app#3/,
      { values: { requests: 60 } },
    ],
    'a steady number that is never answered, as a note': [
      worker([
        [30, 30, 50],
        [30, 30, 60],
      ]),
      /they may be long polls/,
      { severity: 'note' },
    ],
  },
  quiet: {
    'long polls that began at once': [
      worker([
        [20, 5, 21],
        [20, 20, 31],
      ]),
      'unanswered=20 hanging=20',
      'unanswered=28 hanging=20',
    ],
    'more and more long polls of a limited age': [
      worker([
        [300, 100, 25, ANSWERS],
        [330, 110, 29, ANSWERS],
        [360, 120, 29, ANSWERS],
      ]),
      '120 hangingMs=29000',
      '120 hangingMs=33000',
    ],
    'long polls whose clients connected slowly': [worker([...GROWING, [70, 35, 40, ANSWERS]]), ANSWERS, ''],
    'one rise while long polls are answered': [worker([GROWING[0], [...GROWING[1], ANSWERS]]), ANSWERS, ''],
    'a single one': [
      worker([
        [1, 1, 25],
        [2, 2, 35],
      ]),
      '=2 ',
      '=3 ',
    ],
  },
});

test('they are nested under an overload', () => {
  expect(examineLog(worker(GROWING, 'loop=1 delay=900 meanDelay=800')).top[0]).toMatchObject({
    kind: 'overloaded',
    consequences: [{ kind: 'requests-hanging' }],
  });
});
