// `ipc-trace run` stands between a supervisor and the command, and neither should notice.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, folder, start, waitFor } from '../helpers/run.ts';

async function run(command, options) {
  const running = start(process.execPath, [CLI, 'run', '--', ...command], { cwd: folder(), ...options });
  await once(running.child.stdout, 'data');
  return running;
}

test('the command gets each signal that is sent to run, and no debugger opens', async () => {
  const signals = 'USR1 USR2 ALRM VTALRM WINCH ABRT PIPE IO URG XCPU TTIN TTOU TSTP CONT HUP INT QUIT'
    .split(' ')
    .map((name) => `SIG${name}`);
  const script = `for (const signal of process.argv.slice(1)) process.on(signal, () => console.log(signal));
    setInterval(() => {}, 1000); console.log('up')`;
  const running = await run([process.execPath, '-e', script, ...signals]);
  const received = () => running.stdout.trim().split('\n').slice(1);
  // The kernel discards a pending SIGCONT when a stop signal comes, and the other way round.
  for (const batch of [signals.filter((signal) => signal !== 'SIGCONT'), ['SIGCONT']]) {
    for (const signal of batch) running.child.kill(signal);
    await waitFor(() => batch.every((signal) => received().includes(signal)));
  }
  running.child.kill('SIGTERM');
  expect(await running.done).toMatchObject({ signal: 'SIGTERM', stderr: expect.not.stringContaining('Debugger') });
  expect(received().sort()).toEqual(signals.sort());
});

test.concurrent.for(['SIGALRM', 'SIGUSR1', 'SIGPIPE'])(
  '%s ends the command, and then run',
  async (signal, { expect }) => {
    const running = await run(['sh', '-c', 'echo up; exec sleep 600']);
    running.child.kill(signal);
    expect(await running.done).toMatchObject({ signal, stderr: expect.not.stringContaining('Debugger') });
  },
);

test.skipIf(process.platform !== 'linux')('run is suspended and continued with the command', async () => {
  const running = await run([
    process.execPath,
    '-e',
    `process.on('SIGTSTP', () => process.kill(process.pid, 'SIGSTOP'));
    setInterval(() => {}, 1000); console.log(process.pid)`,
  ]);
  const pids = [running.child.pid, Number(running.stdout)];
  const isSuspended = (pid) => /^State:\s+T/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
  running.child.kill('SIGTSTP');
  await waitFor(() => pids.every(isSuspended));
  running.child.kill('SIGCONT');
  await waitFor(() => !pids.some(isSuspended));
  running.child.kill('SIGTERM');
  expect(await running.done).toMatchObject({ signal: 'SIGTERM' });
});

test.concurrent.for(['json', 'advanced'])("the command gets run's IPC channel: %s", async (serialization, context) => {
  const script = `process.once('message', (message) => process.send([message], () => process.disconnect()));
    process.stdin.resume()`;
  const child = spawn(process.execPath, [CLI, 'run', '--', process.execPath, '-e', script], {
    cwd: folder(),
    serialization,
    stdio: ['pipe', 'ignore', 'ignore', 'ipc'],
  });
  context.onTestFinished(() => child.stdin.destroy());
  const sent = serialization === 'json' ? 'early' : new Map([['early', 1n]]);
  child.send(sent);
  const [[reply]] = await Promise.all([once(child, 'message'), once(child, 'disconnect')]);
  context.expect([reply, child.exitCode]).toEqual([[sent], null]);
  child.stdin.end();
  context.expect(await once(child, 'exit')).toEqual([0, null]);
});

test.each([
  ['its group', (pid) => process.kill(-pid, 'SIGTERM')],
  ['it alone', (pid) => process.kill(pid, 'SIGTERM')],
  ['it and then its group, as from timeout', (pid) => [pid, -pid].forEach((each) => process.kill(each, 'SIGTERM'))],
])('a signal sent to %s reaches the command once', async (_, send) => {
  // The second signal is passed on after the first would have been, and so ends the count.
  const script = `let count = 0; process.on('SIGTERM', () => console.log(++count)).on('SIGHUP', () => process.exit());
    setInterval(() => {}, 1000); console.log('up')`;
  const running = start(process.execPath, [CLI, 'run', '--', process.execPath, '-e', script], { cwd: folder() });
  await once(running.child.stdout, 'data');
  send(running.child.pid);
  await waitFor(() => running.stdout.includes('1'));
  running.child.kill('SIGHUP');
  expect(await running.done).toMatchObject({ code: 0, stdout: 'up\n1\n' });
});
