import { expect, test } from 'vitest';
import { LOAD, examineLog, testRule } from '../tester';

const BUSY = 'loop=0.98 delay=600 meanDelay=280';
const worker = (fields, times = '10,20,30', name = 'app#2') => `${times} ${name} ${LOAD} serving=500000 ${fields}\n`;
const PROFILE = '13 app#2 profile kind=cpu ms=3000 shares=0.82,0.09 at1=render@/srv/a.js:3:1 at2=parse@/srv/b.js:9:1';

testRule('overloaded', {
  fires: {
    'a worker that serves requests': [
      worker(BUSY),
      /^app#2 is overloaded: its event loop was 98% busy for 30\.0 s, and events waited up to 600 ms\.$/,
      {
        severity: 'warning',
        ongoing: true,
        values: { loopUtilization: 0.98, delayMs: 600, durationMs: 30_000 },
        command: ['ipc-trace', 'set', '2', '--stacks', '--for', '5m'],
      },
    ],
    'a master': [`10,20 master ${LOAD} ${BUSY}`, /^master is overloaded/],
    'the agent, in its listeners': [
      `10,20 agent#3 ${LOAD} ${BUSY} listeners=9000:audit`,
      /Its listeners for audit used 90% of the time/,
    ],
    'several workers, as one finding': [
      worker(BUSY, '20,30') + worker(BUSY, '11,21,31', 'app#3'),
      /^app#2 is .* The same applies to app#3\.$/,
    ],
    'one that has ended': [worker(BUSY, '10,20') + worker('loop=0.1', '30'), /^app#2 was/, { ongoing: false }],
    'garbage collection in a full heap': [
      worker(`${BUSY} gc=0.6 live=90 limit=120`),
      /Garbage collection took 60% of the time/,
      { cause: 'gc', advice: expect.stringContaining('--max-old-space-size') },
    ],
    'with a profile': [
      worker(BUSY) + PROFILE,
      /A CPU profile has 82% in render, 9% in parse\./,
      { location: { function: 'render', line: 3 }, advice: expect.stringContaining('inlined') },
    ],
    'with a profile in which no function stands out': [
      worker(BUSY) + PROFILE.replace('0.82', '0.2'),
      /600 ms\.$/,
      { location: undefined, advice: expect.stringMatching(/^No single function/) },
    ],
    'with a profile that has no function': [
      `${worker(BUSY)}13 app#2 profile kind=cpu ms=3000`,
      /600 ms\.$/,
      { advice: expect.stringContaining('no JavaScript function') },
    ],
    'only the last interval, as a note': [worker(BUSY, '30'), /too short to judge/, { severity: 'note' }],
  },
  quiet: {
    'a busy server with a low delay': [worker('loop=1 delay=150 meanDelay=12'), 'meanDelay=12', 'meanDelay=80'],
    'a server with time to spare': [worker('loop=0.84 delay=600 meanDelay=280'), '0.84', '0.85'],
    'a short spike': [worker('loop=0.1', '10,30') + worker(BUSY, '20'), 'loop=0.1', BUSY],
    'a batch worker': [`10,20,30 app#2 ${LOAD} ${BUSY}`, 'loop=', 'listening=:7001 loop='],
    'a pool worker': [`${worker(BUSY)}5 app#2<-master run n=1 proto=jest-worker call=event`, 'jest-worker', 'shop-rpc'],
    'a start-up': [`10,20,30 agent#3 ${LOAD} starting=1 ${BUSY}\n40 agent#3 ${LOAD}`, 'starting=1', ''],
  },
});

const kindsIn = (log) => examineLog(log).findings.flatMap(({ kind }) => (kind === 'log-gap' ? [] : kind));

test('many short blocks in a row are one overload', () => {
  const blocks = '1.5,3,4.5,14,29,31.5 app#2 blocked ms=1400\n';
  expect(kindsIn(worker('loop=1 delay=1400 meanDelay=1380') + blocks)).toEqual(['overloaded']);
});

test('long blocks are no overload', () => {
  expect(kindsIn(`${worker('loop=1 delay=9900 meanDelay=9900')}10,20,30 app#2 blocked ms=9900`)).toEqual(['stalled']);
});

test('an overload for lack of a CPU is nested under cpu-starved, and gets its advice', () => {
  const [{ kind, advice, consequences }] = examineLog(worker(`${BUSY} cpuWait=0.8`)).top;
  expect([kind, consequences]).toMatchObject(['cpu-starved', [{ kind: 'overloaded', advice }]]);
});
