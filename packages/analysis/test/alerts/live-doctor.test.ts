import { expect, test } from 'vitest';
import { LOAD, STATE, examineLog } from '../tester';
import { follow } from './follower';

const every = (step, from, to) => Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);
const beats = (from, to, fields = '', who = 'master') => `${every(10, from, to)} ${who} ${STATE} ${fields}\n`;
const outage = (from, to, since) =>
  every(10, from, to)
    .map((second) => `${second} master ${STATE} outages=${(second - since) * 1000}:::::80\n`)
    .join('');
const crash = (second, pid) =>
  `${second} app#${pid} end code=1 lived=900000\n${second} master~app#${pid} exit code=1\n`;

/** `count` messages in each second, logged at both ends. `delay` is in seconds. */
function traffic(from, to, count, delay = 0.0001) {
  const lines = [];
  for (let n = 1; n <= (to - from) * count; n++) {
    const time = from + n / count;
    lines.push(`${time.toFixed(5)} master->app#9 job n=${n}`, `${(time + delay).toFixed(5)} app#9<-master job n=${n}`);
  }
  return `${lines.join('\n')}\n`;
}

test('a crash is reported once, though later lines change its time', () => {
  const log = `${beats(0, 90)}5 app#2 uncaught error=TypeError\n5.1 app#2~master disconnect by=self
    35 app#2 end code=1\n35.1 master~app#2 exit code=1 lived=35000`;
  expect(follow(log, { until: 90, renewsAt: [20, 50] }).outline).toEqual(['8 firing worker-died']);
});

test('what the log has at the start is reported at once', () => {
  expect(follow(beats(0, 90) + crash(5, 2), { from: 60, until: 90 }).outline).toEqual(['60 firing worker-died']);
});

test('each of many crashes is reported', () => {
  const crashes = [2, 3, 4, 5, 6].map((pid) => crash(pid * 10 + 5, pid)).join('');
  const { changes } = follow(beats(0, 90) + crashes, { until: 90 });
  const added = changes.flatMap((change) => change.added.filter(({ kind }) => kind === 'worker-died'));
  expect(added.map(({ process }) => process.name)).toEqual(['app#2', 'app#3', 'app#4', 'app#5', 'app#6']);
});

test('an ongoing finding fires and resolves with one id, and fires again when it comes back', () => {
  const log = `${beats(0, 10)}${outage(20, 40, 12)}45 master outage-end ms=33000 address=:::80
    ${beats(50, 60)}${outage(70, 90, 62)}`;
  const { outline, changes } = follow(log, { until: 90, renewsAt: [30, 46] });
  expect(outline).toEqual(['22 firing not-listening', '50 resolved not-listening', '72 firing not-listening']);
  expect(new Set(changes.map(({ finding }) => finding.id)).size).toBe(1);
  expect(changes[1].finding).toMatchObject({ ongoing: false, values: { durationMs: 33_000 } });
});

test('a finding that later lines clear within two seconds is not reported', () => {
  const log = `${beats(0, 30)}15 app#2 blocking ms=1500\n15.5 app#2 blocked ms=2000`;
  expect(follow(log, { until: 30 }).changes.filter(({ finding }) => finding.severity !== 'note')).toEqual([]);
});

test('a consequence stays under its cause, also if it comes later', () => {
  const drops = '5.5 master->app#2 job dropped=channel-closed\n15 master->app#2 mail dropped=channel-closed';
  expect(follow(`${beats(0, 30)}${crash(5, 2)}${drops}`, { until: 30 }).outline).toEqual([
    '7 firing worker-died [message-dropped]',
    '17 consequence worker-died [message-dropped]',
  ]);
});

test('a repeated fault is one finding until it has paused for two minutes', () => {
  const log = `${beats(0, 400)}${beats(0, 400, '', 'app#2')}${[...every(30, 5, 185), 355]} app#2 uncaught error=TypeError`;
  expect(follow(log, { until: 400, renewsAt: [100] }).outline).toEqual([
    '7 firing uncaught-error',
    '357 firing uncaught-error',
  ]);
});

test('silence fires, keeps other findings firing, and resolves when lines come again', () => {
  const log = `${beats(0, 10)}${outage(20, 30, 12)}${beats(200, 230)}`;
  expect(follow(log, { until: 230, maxAge: 45 }).outline).toEqual([
    '22 firing not-listening',
    '77 firing log-stale',
    '205 resolved log-stale',
    '215 resolved not-listening',
  ]);
});

test('the findings of a silent host stay while another host writes', () => {
  const other = beats(0, 300, '', 'b:master').replace('host=a', 'host=b');
  const { doctor, changes } = follow(`${other}${beats(0, 10)}${outage(20, 30, 12)}`, { until: 300, maxAge: 45 });
  expect(changes.filter(({ type }) => type === 'resolved')).toEqual([]);
  expect(doctor.active.map(({ finding }) => `${finding.kind} ${finding.host}`)).toEqual([
    'not-listening a',
    'log-stale a',
  ]);
});

test('a log that stays empty is stale', () => {
  expect(follow(beats(60, 70), { until: 70, maxAge: 45 }).outline).toEqual([
    '47 firing log-stale',
    '65 resolved log-stale',
  ]);
});

test('at 2,000 lines a second, findings that need heartbeats neither flap nor repeat', () => {
  const load = (from, to, fields) => `${every(10, from, to)} app#9 ${LOAD} serving=500000 ${fields}\n`;
  const heartbeats = load(0, 10, 'loop=0.1') + load(20, 90, 'loop=0.99 cpu=1 delay=400 meanDelay=300');
  const log = `${beats(0, 120)}${heartbeats}${load(100, 120, 'loop=0.1')}${crash(15, 2)}${traffic(0, 120, 1000)}`;
  const alarms = follow(log, { until: 120 }).changes.filter(({ finding }) => finding.severity !== 'note');
  expect(alarms.map(({ type, finding }) => `${type} ${finding.kind}`)).toEqual([
    'firing worker-died',
    'firing overloaded',
    'resolved overloaded',
  ]);
});

test('at 2,000 lines a second, a delay that outlasts the kept messages fires once', () => {
  const log = `${beats(0, 80)}${beats(0, 80, '', 'app#9')}${traffic(0, 80, 1000, 3)}`;
  const { outline } = follow(log, { until: 80 });
  expect(outline).toEqual([expect.stringMatching(/firing message-delay$/)]);
});

test('a fault is reported even if the window drops its lines before it is confirmed', () => {
  const log = `${beats(0, 20)}5 master->app#9 mail dropped=channel-closed\n${traffic(5, 5.2, 125_000)}`;
  expect(follow(log, { until: 20 }).outline).toEqual([expect.stringMatching(/firing message-dropped$/)]);
});

test('two ongoing findings with one id fire once', () => {
  const starting = (pid, task) =>
    `0 master~app#${pid} fork\n${beats(10, 50, `starting=1 task1=${task}`, `app#${pid}`)}`;
  const { outline } = follow(`${beats(0, 50)}${starting(2, 'db')}${starting(3, 'cache')}`, { until: 50 });
  expect(outline).toEqual(['32 firing never-ready']);
});

test('a note that is true only at the moment of the start is not reported', () => {
  const log = '0 master~app#2 fork\n0.1 master->app#2 job n=1\n0.6 app#2~master attach\n0.7 app#2<-master job n=1';
  expect(examineLog(log.split('\n0.6')[0]).findings).toMatchObject([{ kind: 'log-gap' }]);
  expect(follow(log, { from: 0.25, until: 10 }).outline).toEqual([]);
});

test('an ongoing finding keeps its start after that has left the window', () => {
  const log = `${every(100, 0, 4700)} master ${STATE} fds=990 fdLimit=1000`;
  const { doctor, changes } = follow(log, { from: 4400, until: 4700 });
  expect(doctor.diagnosis.findings[0].time).toBeGreaterThan(changes[0].finding.time);
  expect([changes.length, doctor.active[0].finding.time]).toEqual([1, changes[0].finding.time]);
});
