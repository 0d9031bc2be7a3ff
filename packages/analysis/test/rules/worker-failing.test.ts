import { expect } from 'vitest';
import { LOAD, testRule } from '../tester';

const worker = (pid, fields, times = '10,20,30') => `${times} app#${pid} ${LOAD} roles=master:1 took=1:0 ${fields}\n`;
const parent = (replies) =>
  `10,20,30 parent ${LOAD} errorReplies=9 roles=child:2 took=2:0,3:0 replies=${replies}\n5 parent~child#2 fork`;
const FAILING = 'answered=100 failed=90';

testRule('worker-failing', {
  fires: {
    'one worker': [
      worker(2, FAILING) + worker(3, 'answered=100 failed=1', '14,24,34'),
      /^app#2 is failing: in 30\.0 s, 90% of its 300 HTTP responses had a 5xx status\. app#3 is fine\.$/,
      { severity: 'warning', ongoing: true, cause: 'one-worker', values: { errors: 270, total: 300 } },
    ],
    'all workers, as one finding': [
      worker(2, FAILING) + worker(3, FAILING, '11,21,31'),
      /All its siblings fail alike: app#3\.$/,
      { cause: 'all-workers', advice: expect.stringContaining('A restart is unlikely to help') },
    ],
    'a worker whose sibling had no requests': [
      worker(2, FAILING) + worker(3, 'answered=0'),
      /5xx status\.$/,
      { cause: undefined },
    ],
    'one that has recovered': [worker(2, FAILING) + worker(2, 'answered=9', '40'), /^app#2 was/, { ongoing: false }],
    "a child's replies": [
      parent('2:10:10:9,3:10:10:0'),
      /^child#2 is failing: in 30\.0 s, 90% of its 30 messages to its parent reported an error\. child#3 is fine/,
      { cause: 'one-worker' },
    ],
    'only the last intervals, as a note': [worker(2, FAILING, '20,30'), /too short to judge/, { severity: 'note' }],
  },
  quiet: {
    'a low rate of errors': [worker(2, 'answered=100 failed=50'), 'failed=50', 'failed=51'],
    'a handful of requests': [worker(2, 'answered=3 failed=3'), '=3', '=4'],
    'a burst across two heartbeats': [
      worker(2, FAILING, '10,20') + worker(2, 'answered=0', '30'),
      'answered=0',
      FAILING,
    ],
    'a child that forwards its error log': [parent('2:4:9:9'), '2:4', '2:5'],
    'a worker that answers 503 while it shuts down': [
      `${worker(2, FAILING)}29 app#2 signal signal=SIGTERM\n31 app#2 end code=0`,
      '29 app#2 signal signal=SIGTERM',
      '',
    ],
  },
});
