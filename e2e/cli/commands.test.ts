import { once } from 'node:events';
import { appendFileSync, chmodSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  CLI,
  E2E,
  cli,
  folder,
  jsonRows,
  launch,
  outline,
  logHas,
  parseLines,
  program,
  rows,
  start,
  textOf,
  trace,
  waitFor,
} from '../helpers/run.ts';
import { SAMPLE, SAMPLE_LINES } from '../helpers/sample.ts';

describe('a good command', () => {
  test('has help with examples, and a version', async () => {
    for (const command of [[], ['run'], ['read'], ['stats'], ['doctor'], ['calls'], ['set'], ['report'], ['export']])
      expect(await cli([...command, '--help'])).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('Examples:\n  ipc-trace '),
      });
    expect((await cli(['--version'])).stdout.trim()).toBe(
      JSON.parse(readFileSync(join(E2E, '../package.json'))).version,
    );
  });

  test.each([
    [['doktor'], /Did you mean doctor/],
    [['read'], /missing required argument/],
    [['read', SAMPLE, '--status', 'gone'], /Choose from delivered/],
    [['read', SAMPLE, '--since', 'lunch'], /Give a time/],
    [['set', '12', 'loud'], /verbose, default, none/],
    [['set', '12', '--for', '5m'], /give a level .* --stacks/],
    [['run', '--', 'no-such-command'], /no such command/],
    [['report', SAMPLE, '-o', 'absent/report.html'], /cannot write to absent/],
  ])('%j exits with 2', async (args, cause) => {
    expect(await cli(args, { cwd: folder() })).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  });

  test('is quiet when piped to head', async () => {
    const cwd = folder({
      'big.log': Array.from({ length: 50 }, (_, run) => SAMPLE_LINES.join('\n').replaceAll(' ch=', ` ch=${run}`)).join(
        '\n',
      ),
    });
    const result = await start(
      'bash',
      ['-o', 'pipefail', '-c', '"$0" "$1" read big.log | head -1', process.execPath, CLI],
      { cwd },
    ).done;
    expect(result).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('times in UTC') });
  });

  test.skipIf(process.platform !== 'linux')('uses color only on a terminal, and not under NO_COLOR', async () => {
    const onTerminal = (env) =>
      start('script', ['-qec', `"${process.execPath}" "${CLI}" doctor "${SAMPLE}"`, '/dev/null'], {
        env: { TERM: 'xterm', ...env },
      }).done;
    const results = await Promise.all([
      onTerminal(),
      onTerminal({ NO_COLOR: '1' }),
      cli(['doctor', SAMPLE], { env: { CI: '1' } }),
    ]);
    expect(results.map(({ stdout }) => [stdout.includes('worker-died'), stdout.includes('\x1b[31m')])).toEqual([
      [true, true],
      [true, false],
      [true, false],
    ]);
  });

  test("the preload loads none of the command's dependencies", async () => {
    const { said } = await trace({
      main({ fork, say }) {
        fork({}, 'child');
        say(Object.keys(require.cache).flatMap((file) => /.*node_modules\/([^/]+)/.exec(file)?.[1] ?? []));
      },
      child() {},
    });
    expect(new Set(said[0])).toEqual(new Set(['onelogger']));
  });
});

test('the filters of read', async () => {
  const all = await rows('read', SAMPLE);
  const actions = async (...flags) => (await rows('read', SAMPLE, ...flags)).flatMap((row) => row.action ?? []);
  const [late, refund] = ['late', 'refund'].map((action) => all.find((row) => row.action === action));
  expect(await actions('--action', '*render,-after:*')).toEqual(['render']);
  expect(await actions('--status', 'dropped,lost')).toEqual(['late']);
  expect(await actions('--slower-than', '1s')).toEqual(['after:render']);
  expect(await actions('--since', late.time, '--pid', late.to)).toEqual(['late']);
  expect(await actions('--since', refund.time.slice(11), '--until', refund.time)).toEqual(['refund']);
  expect(await actions('--since', '1s', '--action', '*render,crash')).toEqual(['crash']);
  expect(all.every((row) => 'event' in row !== 'status' in row)).toBe(true);
});

test('the command that doctor suggests works when it is pasted', async () => {
  const name = "it's $a long name ".repeat(6);
  const cwd = folder({ [name]: textOf(SAMPLE) });
  const [command] = /ipc-trace read --pid \d+ .*/.exec((await cli(['doctor', name], { cwd })).stdout);
  const script = `"$0" "$1" ${command.slice('ipc-trace'.length)}`;
  expect(await start('sh', ['-c', script, process.execPath, CLI], { cwd }).done).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/crash[^]*\[exit\] code 1/),
  });
});

test('stats shows its plot and its tables', async () => {
  const { stdout } = await cli(['stats', SAMPLE]);
  expect(stdout).toMatch(/traffic \|.*█.*\|[^]*\ntick +30 [^]*\nmaster +\d+[^]*connections +ack p50/);
});

test('read --follow continues through a rename and a truncation', async () => {
  const piece = (from, to) => `${SAMPLE_LINES.slice(from, to).join('\n')}\n`;
  const at = (action) => SAMPLE_LINES.findIndex((line) => line.includes(`action=${action} `));
  const log = join(folder({ 'ipc.log': piece(0, at('price')) }), 'ipc.log');
  const reader = start(process.execPath, [CLI, 'read', log, '--follow', '--json']);
  const shows = (action) => waitFor(() => reader.stdout.includes(`"action":"${action}"`));
  await shows('order:new');
  renameSync(log, `${log}.1`);
  appendFileSync(`${log}.1`, piece(at('price'), at('export')));
  writeFileSync(log, piece(at('export'), at('tick')));
  await shows('after:render');
  writeFileSync(log, piece(at('tick')));
  await shows('crash');
  reader.child.kill('SIGINT');
  const { stdout, code } = await reader.done;
  const facts = (list) => list.map((row) => `${row.time} ${row.action ?? row.event} ${row.status}`).sort();
  expect([facts(jsonRows(stdout)), code]).toEqual([facts(await rows('read', SAMPLE)), 0]);
});

describe('run', () => {
  test('traces into one file, keeps NODE_OPTIONS and passes the exit code on', async () => {
    const cwd = program({
      main({ fork }) {
        fork({ cwd: '/' }).on('message', () => console.log(process.title));
        process.exitCode = 7;
      },
      child: () => process.send({ action: 'hello', data: 1 }),
    });
    const result = await cli(['run', '--no-data', '--', process.execPath, 'main.cjs'], {
      cwd,
      env: { NODE_OPTIONS: '--title=kept' },
    });
    expect(result).toMatchObject({ code: 7, stdout: 'kept\n', stderr: '' });
    const lines = parseLines(textOf(join(cwd, 'ipc-trace.log'))).filter((line) => line.action && !line.data);
    expect(outline(lines).sort()).toEqual(['child->parent hello', 'parent<-child hello']);
  });

  test.each([
    ['SIGTERM', { code: 5, signal: null }],
    ['SIGINT', { code: null, signal: 'SIGINT' }],
  ])('forwards %s, and ends as the command does', async (signal, ending) => {
    const script = "process.on('SIGTERM', () => process.exit(5)); console.log('up'); setInterval(() => {}, 1000)";
    const running = start(process.execPath, [CLI, 'run', '--', process.execPath, '-e', script], { cwd: folder() });
    await once(running.child.stdout, 'data');
    running.child.kill(signal);
    expect(await running.done).toMatchObject(ending);
  });
});

describe('set', () => {
  const service = {
    async main({ forkWorker, once, connect, fs, say }) {
      const serve = async () =>
        (
          await once(
            forkWorker().on('message', () => {}),
            'listening',
          )
        )[0].port;
      const port = await serve();
      say('up');
      for (let hasGrown = false; !fs.existsSync('stop'); await new Promise((resolve) => setTimeout(resolve, 20))) {
        await connect(port);
        if (!hasGrown && fs.existsSync('grow')) hasGrown = await serve();
      }
      require('node:cluster').disconnect();
    },
    worker() {
      require('node:net')
        .createServer((socket) => socket.end('', () => process.send('served')))
        .listen(0, '127.0.0.1');
    },
  };

  test('changes the level of a running cluster and of later workers, and reverts it after the given time', async () => {
    const { child, dir, log, said, done } = launch(service);
    const set = (...args) => cli(['set', String(child.pid), ...args], { env: { TMPDIR: dir } });
    const count = (pattern) => textOf(log).match(pattern)?.length ?? 0;
    await waitFor(() => count(/action=served/g) > 0 && said().length > 0);
    expect(count(/action=cluster:/g)).toBe(0);

    expect(await set('verbose')).toMatchObject({ code: 0, stdout: expect.stringContaining('level verbose') });
    await waitFor(() => count(/<-master\] action=cluster:newconn/g) > 0);
    writeFileSync(join(dir, 'grow'), '');
    await waitFor(() => count(/->master\] action=cluster:listening/g) === 1);

    await set('none', '--for', '1500ms');
    await waitFor(() => count(/event=level level=default/g) === 3);
    const switched = textOf(log).length;
    await waitFor(() => textOf(log).slice(switched).includes('action=served'));
    writeFileSync(join(dir, 'stop'), '');
    const { text, lines } = await done;
    expect(text.slice(switched)).not.toContain('action=cluster:');
    expect(outline(lines.filter((line) => line.writer === 'master')).join()).toContain('master level,master level');
    expect((await rows('doctor', log)).filter((row) => row.severity !== 'note')).toEqual([]);
  });

  test('turns stacks on for a time, and keeps the level that was set before', async ({ onTestFinished }) => {
    const { child, dir, log, kill } = launch({
      main: ({ forkWorker }) => forkWorker(),
      async worker({ fs, log, until }) {
        await until(() => /\[app#\d+\] event=level .*stacks=1/.test(fs.readFileSync(log, 'utf8')));
        (function buildReport() {
          while (!fs.readFileSync(log, 'utf8').includes('event=blocking'));
        })();
      },
    });
    onTestFinished(kill);
    const set = (...args) => cli(['set', String(child.pid), ...args], { env: { TMPDIR: dir } });
    await logHas(log, /event=attach/);
    await set('verbose');
    expect(await set('--stacks', '--for', '5m')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('have stacks on for 5 min'),
    });
    await logHas(log, /event=blocked .*buildReport@/);
    await set('--stacks', '--for', '1s');
    const lastChange = () =>
      textOf(log)
        .match(/(?<=\[app#\d+\] event=level ).*?(?= ipc=)/g)
        .at(-1);
    await waitFor(() => lastChange() === 'level=verbose');
  });

  test('a request in a folder that others can write to is ignored', async () => {
    const { child, dir, log, said, done } = launch(service);
    const control = join(dir, `ipc-trace-${process.geteuid()}`);
    mkdirSync(control);
    chmodSync(control, 0o777);
    writeFileSync(
      join(control, `${child.pid}.request`),
      JSON.stringify({ level: 'verbose', madeAt: Date.now() + 5000 }),
    );
    await waitFor(() => said().length > 0);
    expect(await cli(['set', String(child.pid), 'verbose'], { env: { TMPDIR: dir } })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('open to others'),
    });
    writeFileSync(join(dir, 'stop'), '');
    await done;
    expect(textOf(log)).not.toContain('action=cluster:');
    expect(await cli(['set', String(child.pid), 'none'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no process'),
    });
  });
});

test('explain prints the page that a finding points to', async () => {
  const [, kind] = /ipc-trace explain (\S+)/.exec((await cli(['doctor', SAMPLE])).stdout);
  expect((await cli(['explain', kind])).stdout).toMatch(new RegExp(`^# ${kind}\n[^]*## The fix`));
  expect((await cli(['explain'])).stdout).toMatch(/^stalled +A process's event loop/m);
  expect(await cli(['explain', '../safety'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('worker-died'),
  });
});
