// Each of these began before the first line, and is asked for with --since.
import { describe, expect, test } from 'vitest';
import { STATE, examineLog, testRule } from '../tester';

const ONGOING = { ongoing: true, since: 28 };
const master = (fields) => `10,20,30 master ${STATE} roles=app:1 ${fields}\n`;
const worker = (fields) => `11,21,31 app#2 ${STATE} roles=master:1 busy=none ${fields}\n`;

testRule('stalled', {
  fires: {
    'in a single server, whose waiting clients nobody sees': [
      '1 server#5 listening\n9 server#5 blocked ms=4000',
      /do not show whether anything waited/,
    ],
    'a worker without a line': [
      master('took=2:4 busy=2 busyMs=300000'),
      /^app#2 is blocked\. It wrote no heartbeat for 5 min/,
      ONGOING,
    ],
    'a master without a line': [
      worker('took=1:4').replace('busy=none', 'busy=1 busyMs=60000'),
      /^master is blocked/,
      ONGOING,
    ],
    'listeners that are still running back to back': [
      '28 app#2 blocking ms=3000 listener=audit listenerMs=3000\n30 app#2<-master audit n=17',
      /^app#2 has been blocked for 5\.00 s.* Its listeners for audit/,
      ONGOING,
    ],
    'a connection that waits': [master('took=2:4 waiting=2:1:50000'), /At least 1 connection waited/, ONGOING],
    'a block that has ended': [
      '5 app#2<-master render n=1\n9 app#2 blocked ms=4000 last=render cpu=3900',
      /blocked for 4\.00 s.* before that was render/,
      { severity: 'warning' },
    ],
  },
  quiet: {
    'an untraced worker': [master('took=2:4 busy=2'), 'busy=2', 'busy=2 busyMs=300000'],
    'a busy worker whose log is elsewhere': [
      master('under=egg took=2:4 busy=2 busyMs=300000').replace('sink=file', 'sink=stdout'),
      'sink=stdout',
      'sink=file',
    ],
    'a busy worker that writes heartbeats': [
      master('took=2:4 busy=2 busyMs=300000') + worker('took=1:0'),
      '11,21,31',
      '11',
    ],
    'a heartbeat that is one tick late, at a short interval': [
      `10 master ${STATE} roles=app:1 took=2:0\n10.25,10.76 app#2 ${STATE} roles=master:1 took=1:0`.replaceAll(
        '10000',
        '500',
      ),
      '10.76',
      '11.51',
    ],
    'a short block': ['9 app#2 blocked ms=2999', '2999', '3000'],
  },
});

describe('the message that a block is blamed on', () => {
  const textOf = (log) => {
    const { summary, advice } = examineLog(log).findings.find(({ kind }) => kind === 'stalled');
    return `${summary} ${advice}`;
  };

  test('is the one that was received just before it', () => {
    const blockAfter = (seconds) => textOf(`${seconds} app#2<-master ping n=1\n64 app#2 blocked ms=4000 last=ping`);
    expect(blockAfter(60)).toMatch(/received before that was ping.* in the handler of ping/);
    expect(blockAfter(59)).not.toContain('ping');
  });

  test('is none that came before the last heartbeat of a silent process', () => {
    const silence = `${master('took=2:0 busy=2')}5 app#2 ${STATE}\n`;
    expect(textOf(`${silence}6 app#2<-master ping n=1`)).toContain('ping');
    expect(textOf(`${silence}2 app#2<-master ping n=1`)).not.toContain('ping');
  });

  test('is the one whose listeners used the time', () => {
    expect(textOf('64 app#2 blocked ms=15000 last=ping listener=audit listenerMs=14900')).toMatch(
      /Its listeners for audit used 14\.9 s of that time\. Look for synchronous work in the listeners for audit\./,
    );
  });
});

describe('a block without a stack, although stacks are on', () => {
  const adviceOf = (log, sink = 'file') =>
    examineLog(`5 app#2 ${STATE.replace('file', sink)} stacks=true\n${log}`).findings.find(
      ({ kind }) => kind === 'stalled',
    ).advice;

  test('is put down to native code only if the request for the stack got no answer', () => {
    expect(adviceOf('9 app#2 blocking ms=3000')).toContain('native code');
    expect(adviceOf('9 app#2 blocked ms=3000')).toBe('Look for synchronous work in a request or timer at that time.');
  });

  test('has its stack in the standard output if the lines go to a logger', () => {
    const silence = master('took=2:0 busy=2');
    expect(adviceOf(silence, 'logger')).toContain('in the standard output');
    expect(adviceOf(silence)).toBe('Look for synchronous work in a request or timer at that time.');
  });
});

testRule('channel-stuck', {
  fires: {
    'by counts alone': [
      master('took=2:1 gave=7') + worker('took=1:4'),
      /^app#2 is alive but has not read any message from master.* 3 messages waited\./,
      ONGOING,
    ],
    "though the sender's last heartbeat is a little late": [
      `0.9,10.9,20.9 master ${STATE} roles=app:1 took=2:1 gave=7\n` + worker('took=1:4'),
      /3 messages waited/,
      ONGOING,
    ],
    "though the receiver's next heartbeat is late": [
      `11,21,31,41 master ${STATE} roles=app:1 took=2:1 gave=7\n10,20,30 app#2 ${STATE} roles=master:1 took=1:4`,
      /3 messages waited/,
      ONGOING,
    ],
    'by a connection': [
      master('took=2:1 waiting=2:1:50000') + worker('took=1:0'),
      /At least 1 connection waited/,
      ONGOING,
    ],
  },
  quiet: {
    'all messages received': [master('took=2:1 gave=4') + worker('took=1:4'), 'gave=4', 'gave=5'],
    'a receiver that does not count': [master('took=2:1 gave=7') + worker('took=1'), 'took=1\n', 'took=1:4\n'],
    'a message in flight': [
      `${master('took=2:1 gave=4')}${worker('took=1:4')}30.9 master->app#2 job n=5`,
      '30.9',
      '20.9',
    ],
  },
});

test('a connection that waits for a worker near its descriptor limit is no stuck channel', () => {
  const log = master('took=2:1 waiting=2:1:50000') + worker('took=1:4 fds=399 fdLimit=400');
  expect(examineLog(log).findings.map(({ kind }) => kind)).toEqual(['descriptors-high']);
});

testRule('slow-shutdown', {
  fires: {
    "from the master's heartbeat": [
      master('took=2:1 stopping=2:60000:SIGTERM'),
      /received a stop request \(SIGTERM\) and is still running after 60\.0 s/,
      ONGOING,
    ],
    'by its own': [
      worker('asked=disconnect ms=60000 handles=Timeout:1,PipeWrap:2'),
      /What keeps it alive: 1 Timeout \(a timer\)\.$/,
      ONGOING,
    ],
    'a kill whose stop request is in an earlier log': [
      '5 master~app#2 exit signal=SIGKILL asked=disconnect ms=900',
      /had to be killed with SIGKILL after 900 ms/,
    ],
  },
  quiet: { 'a quick shutdown': ['5 master~app#2 exit code=0 asked=SIGTERM ms=2999', '2999', '3000'] },
});

testRule('heap-high', {
  fires: {
    'still high': [worker('heap=95000000 limit=100000000'), /^The heap of app#2 is at 90\.6 MiB/, ONGOING],
    'fallen again': [
      `5 app#2 heap-high heap=90 limit=100\n${worker('heap=10 limit=100')}`,
      /It fell again/,
      { severity: 'note' },
    ],
  },
  quiet: { 'just below 80%': [worker('heap=79 limit=100'), 'heap=79', 'heap=80'] },
});

testRule('backlog', {
  fires: {
    'still long': [
      master('took=2:1 queues=2:9000000:70000:rows'),
      /at least 8\.6 MiB, mostly rows, and has not been empty for 70/,
      ONGOING,
    ],
    over: [
      '1 master~app#2 backlog name=rows bytes=1100000\n5 master~app#2 backlog-end name=rows bytes=2000000 ms=4000',
      /was not empty for 4/,
      { severity: 'warning' },
    ],
  },
  quiet: {
    'a burst': [
      '1 master~app#2 backlog name=rows bytes=1100000\n1.3 master~app#2 backlog-end name=rows bytes=4000000 ms=300',
      '4000000',
      '4200000',
    ],
  },
});

testRule('never-ready', {
  fires: {
    'an open task': [
      worker('under=egg starting=1 task1=app.js'),
      /has been starting for 10 min\. Still open: app\.js/,
      ONGOING,
    ],
    'blocked as it starts': [
      master('under=egg took=2:1 unready=2:90000 busy=2 busyMs=80000'),
      /Its event loop is blocked/,
      ONGOING,
    ],
  },
  quiet: {
    'a worker that has been starting for less than three heartbeats': [
      '50 app#2 alive every=10000 up=29000 starting=1',
      '29000',
      '30000',
    ],
  },
});

testRule('unanswered-call', {
  fires: {
    'calls that a stop cut off, by the last line alone': [
      '5 app#2~master close calls=1:1:3:800:birpc:price\n5 app#2 end code=0 asked=SIGTERM ms=4',
      /^app#2 did not answer 3 price calls from master\. The request had arrived\. It was stopped before any reply/,
      { severity: 'warning', advice: expect.stringMatching(/^Stop it only after/) },
    ],
    "calls that a kill cut off, by the caller's last line": [
      '5 master~app#2 disconnect by=peer calls=2::3:800:birpc:price\n5 master~app#2 exit signal=SIGKILL',
      /3 price calls .* It was killed by SIGKILL, before any reply/,
    ],
    'by both ends, once': [
      master('took=2:1 calls=2::2:70000:birpc:price') + worker('took=1:2 calls=1:1:2:70000:birpc:price'),
      /^app#2 did not answer 2 price calls from master\. The request had arrived/,
      ONGOING,
    ],
  },
  quiet: {
    'a call that is younger than three heartbeats': [master('took=2:1 calls=2::1:29000:birpc:price'), '29000', '30000'],
    'a reply after the last heartbeat': [
      `${master('took=2:1 calls=2::1:70000:birpc:price')}31 master<-app#2 price n=2 proto=birpc call=reply id=1`,
      '31 master',
      '29 master',
    ],
    "a worker pool's task": [master('took=2:1 calls=2::1:70000:piscina:run'), 'piscina', 'birpc'],
  },
});
