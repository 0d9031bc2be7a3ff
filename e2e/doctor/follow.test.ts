// `doctor --follow` beside real processes, and on a log that is written fast and rotated.
import { appendFileSync, copyFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, cli, folder, isAlarm, jsonRows, pidFrom, start, waitFor } from '../helpers/run.ts';
import { SAMPLE, SAMPLE_LINES } from '../helpers/sample.ts';
import { startService } from '../helpers/service.ts';

function follow({ onTestFinished }, ...args) {
  const running = start(process.execPath, [CLI, 'doctor', ...args, '--follow']);
  onTestFinished(() => running.child.kill('SIGKILL'));
  const rows = () => jsonRows(running.stdout.slice(0, running.stdout.lastIndexOf('\n') + 1));
  return Object.assign(running, {
    rows,
    row: (kind, state) => waitFor(() => rows().find((row) => row.kind === kind && row.state === state)),
    alarms: () => rows().flatMap((row) => (isAlarm(row) ? `${row.state} ${row.kind}` : [])),
    stop: () => (running.child.kill(), running.done),
  });
}

test.concurrent('a block fires and resolves, a crash fires once, and a killed service is stale', async (context) => {
  const service = await startService('plain', context);
  const [json, text] = [['--json'], []].map((flags) => follow(context, service.log, '--max-age', '8s', ...flags));
  const release = join(service.dir, 'release');
  const blocked = service.get(`/block?until=${release}`);
  const firing = await json.row('stalled', 'firing');
  expect(firing.ongoing).toBe(true);
  await waitFor(() => text.stdout.includes('ongoing since'));
  writeFileSync(release, '');
  const pid = await blocked;
  const resolved = await json.row('stalled', 'resolved');
  expect([resolved.id, resolved.ongoing, resolved.summary]).toEqual([
    firing.id,
    undefined,
    expect.stringContaining('was blocked for'),
  ]);
  await waitFor(() => text.stdout.includes('RESOLVED'));
  process.kill(pidFrom(pid), 'SIGKILL');
  await json.row('worker-died', 'firing');
  await service.stop('SIGKILL', true);
  await json.row('log-stale', 'firing');
  expect(json.alarms()).toEqual(['firing stalled', 'resolved stalled', 'firing worker-died', 'firing log-stale']);
  await waitFor(() => text.stdout.includes('log-stale'));
  expect(text.stdout).toMatch(/WARNING stalled .* ongoing since [^]*RESOLVED stalled [^]*ERROR worker-died /);
  expect([(await json.stop()).code, (await text.stop()).code]).toEqual([0, 0]);
});

test.concurrent('nothing repeats or flaps while a fast log is rotated', async (context) => {
  const log = join(folder({ 'ipc.log': '' }), 'ipc.log');
  const follower = follow(context, log, '--json');
  const startedAt = Date.now();
  let [number, micros] = [0, 0];
  const line = (text, ids) => {
    micros = Math.max(micros + 1, Date.now() * 1000);
    return `[egg/cluster/ipc] ${text} ipc=1 ${ids} t=${(micros / 1e6).toFixed(6)}\n`;
  };
  const heartbeat = () =>
    line(
      `[master] event=alive host=a every=10000 up=900000 outages=${Date.now() - startedAt + 9000}:::::80`,
      'ch=r pids=1',
    );
  const message = () =>
    line('[master->app#2] action=job', `ch=r.1 pids=1/2 n=${++number}`) +
    line('[app#2<-master] action=job', `ch=r.1 pids=2/1 n=${number}`);
  const rotations = [
    () => (renameSync(log, `${log}.1`), writeFileSync(log, '')),
    () => (copyFileSync(log, `${log}.2`), writeFileSync(log, '')),
  ];
  const deaths = () => follower.rows().filter(({ kind }) => kind === 'worker-died');
  appendFileSync(log, heartbeat());
  await follower.row('not-listening', 'firing');
  for (const [index, rotate] of [...rotations, ...rotations].entries()) {
    const exit = line(`[master~app#${index + 10}] event=exit signal=SIGSEGV`, `ch=r.x${index} pids=1/${index + 10}`);
    appendFileSync(log, Array.from({ length: 15_000 }, message).join('') + heartbeat() + exit);
    rotate();
    await waitFor(() => deaths().length > index);
  }
  await follower.stop();
  expect(follower.alarms()).toEqual(['firing not-listening', ...Array(4).fill('firing worker-died')]);
  expect(new Set(deaths().map(({ id }) => id)).size).toBe(4);
});

test('at the end of standard input it has the findings and the exit status of doctor', async () => {
  const flags = ['--json', '--max-age', '100000d'];
  const [followed, once] = await Promise.all([
    cli(['doctor', '-', '--follow', ...flags], { input: SAMPLE_LINES.join('\n') }),
    cli(['doctor', SAMPLE, ...flags]),
  ]);
  const ids = ({ stdout }) => jsonRows(stdout).map(({ id }) => id);
  expect([followed.code, ids(followed)]).toEqual([1, ids(once)]);
});
