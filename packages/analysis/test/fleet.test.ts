import { expect, test } from 'vitest';
import { ALL_TIME, faultTexts, faultsOf, onlyRunText } from '../src/index';
import { EPOCH, STATE, examineLog } from './tester';

const THROW = 'error=TypeError at1=total@/srv/r1/cart.js:7:3';

/** A run on a host, with a worker that has the given lines. */
function pod(host, lines = '', { run = host, version = '1.4.2', name = 'shop', at = 0 } = {}) {
  const self = `host=${host} every=10000 package=${name} version=${version}`;
  const log = `0 master~app#2 fork ${self}\n1 app#2~master attach ${self}\n${lines}\n9 master alive ${self} up=9000`;
  return log.replace(/^(\d+) /gm, (_, seconds) => `${Number(seconds) + at} ${run}:`);
}

const crash = (fields = THROW) => `5 app#2 uncaught ${fields}\n5 master~app#2 exit code=1`;
const groupsOf = (...pods) => examineLog(pods.join('\n')).top.map(({ group }) => group);

test('the same fault has one group on any host, in any folder and version', () => {
  const elsewhere = pod('b', crash(THROW.replace('r1', 'r2')), { version: '1.5.0' });
  const groups = groupsOf(pod('a', crash()), elsewhere);
  expect(groups).toEqual([groups[0], groups[0]]);
  expect(groupsOf(pod('c', crash()))).toEqual([groups[0]]);
});

test.each([
  ['error', crash(), pod('b', crash(THROW.replace('TypeError', 'RangeError')))],
  ['line', crash(), pod('b', crash(THROW.replace(':7:', ':9:')))],
  ['app', crash(), pod('b', crash(), { name: 'admin' })],
  ['signal', '5 master~app#2 exit signal=SIGKILL', pod('b', '5 master~app#2 exit signal=SIGSEGV')],
  ['action', '5 app#2~master listener-failed name=cart', pod('b', '5 app#2~master listener-failed name=stock')],
])('a fault with another %s has another group', (_, lines, other) => {
  expect(new Set(groupsOf(pod('a', lines), other)).size).toBe(2);
});

test('blocks in one function have one group, whichever line was sampled', () => {
  const block = (line) => `8 app#2 blocked ms=6000 at1=render@/srv/view.js:${line}:1`;
  const groups = groupsOf(pod('a', block(3)), pod('b', block(8)));
  expect(groups).toEqual([groups[0], groups[0]]);
});

test('a finding has the app, the version and the start of its run', () => {
  expect(examineLog(pod('a', crash(), { at: 100 })).top).toMatchObject([
    { appRun: { name: 'shop', version: '1.4.2', host: 'a', startedAt: (EPOCH + 100) * 1e6 } },
  ]);
});

test('a start that fails before the first heartbeat has the version that its workers have logged', () => {
  const { top } = examineLog(`0 master~agent#2 fork under=egg host=a every=10000
    1 agent#2~master attach under=egg host=a every=10000 package=shop version=1.5.0
    2 master~agent#2 exit code=1\n2 master end code=1 neverReady=1`);
  expect(top).toMatchObject([
    { kind: 'start-failed', appRun: { name: 'shop', version: '1.5.0', startedAt: EPOCH * 1e6 } },
  ]);
});

test('under pm2 a run of an app begins with its version, also for a worker that has logged nothing', () => {
  const { top } = examineLog(`0,100,200 master ${STATE} under=pm2
    10 master~app#2 fork app=web\n11 app#2~master attach every=10000 app=web package=shop version=1.0.0
    50 master~app#3 fork app=web\n51 app#3~master attach every=10000 app=web package=shop version=2.0.0
    60 master~app#2 exit signal=SIGSEGV\n70 master~app#4 fork app=web\n71 master~app#4 exit signal=SIGKILL`);
  const deaths = top.filter(({ kind }) => kind === 'worker-died');
  expect(Object.fromEntries(deaths.map(({ process, appRun }) => [process.name, appRun]))).toMatchObject({
    'app#2': { name: 'web', version: '1.0.0', startedAt: (EPOCH + 10) * 1e6 },
    'app#4': { name: 'web', version: '2.0.0', startedAt: (EPOCH + 50) * 1e6 },
  });
});

function textsOf(...pods) {
  const { facts, top, verdict } = examineLog(pods.join('\n'));
  const faults = faultsOf(facts, top, ALL_TIME);
  return { verdict, faults, texts: faults.map((fault) => faultTexts(facts, fault)) };
}

test('a fault of many hosts is shown once, and one of a single host stands out', () => {
  const block = '8 app#2 blocked ms=6000';
  const { texts, verdict } = textsOf(pod('p10', crash()), pod('p2', crash()), pod('p1', block), pod('p3'));
  expect(texts).toMatchObject([
    {
      spread: 'on 2 of 4 hosts',
      hosts: expect.stringMatching(/^p2, p10\. 2 times in all, first at .*08:00:05/),
      summary: expect.stringMatching(/This example is from p10\.$/),
    },
    { spread: 'only on p1, 1 of 4 hosts', hosts: undefined, run: expect.stringMatching(/^shop 1.4.2 on p1, started /) },
  ]);
  expect(verdict).toMatch(/^2 errors, 1 warning in .* that is 2 faults\./);
});

test('hosts that run another app do not count', () => {
  const { texts } = textsOf(pod('a', crash()), pod('b', crash()), pod('c', '', { name: 'admin' }));
  expect(texts).toMatchObject([{ spread: 'on 2 of 2 hosts' }]);
});

test('a folded fault keeps a consequence that only one host has', () => {
  const cut = `${crash()}\n5 app#2 end code=1 open=3 requests=9`;
  const { faults } = textsOf(pod('a', cut), pod('b', crash(), { at: 1 }));
  expect(faults).toMatchObject([{ example: { host: 'b', consequences: [{ kind: 'requests-cut', host: 'a' }] } }]);
});

test('a fault that began with a deploy names the versions', () => {
  const { texts } = textsOf(pod('a', '', { run: 'old', version: '1.4.1' }), pod('a', crash(), { at: 100 }));
  expect(texts).toMatchObject([{ spread: undefined, versions: 'Seen in 1.4.2, and not in the logs of 1.4.1.' }]);
});

test('the only run of a log is labelled once', () => {
  expect(textsOf(pod('a', crash())).texts).toMatchObject([{ run: undefined, versions: undefined }]);
  expect(onlyRunText(examineLog(pod('a')).facts)).toMatch(/^Run: shop 1.4.2 on a, started .*08:00:00.000Z\.$/);
});
