// Lines that go to standard output never make the program wait for its reader.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REGISTER, launch, outline, parseLines, program, start, textOf, waitFor } from '../helpers/run.ts';

const IS_ROOT = process.geteuid?.() === 0;
const TO_STDOUT = { EGG_CLUSTER_IPC_LOG_FILE: '', EGG_CLUSTER_IPC_LOG_RATE: '0' };

test.skipIf(process.platform !== 'linux').each([
  ['does not use', false],
  ['uses', true],
])('a pipe that the program %s keeps its blocking mode', async (_, input) => {
  const roles = {
    main({ forkWorker, fs, say, input }) {
      const worker = forkWorker();
      worker.on('message', () => {
        if (input) process.stdout.write('');
        say(/flags:\s*(\d+)/.exec(fs.readFileSync('/proc/self/fdinfo/1', 'utf8'))[1]);
        // More than a pipe holds.
        for (let count = 0; !input && count < 1000; count++) fs.writeSync(1, `${'x'.repeat(999)}\n`);
        worker.disconnect();
      });
    },
    worker: () => process.send('up'),
  };
  const [plain, traced] = await Promise.all(
    ['', `-r ${REGISTER}`].map(async (flag) => {
      const cwd = program(roles, input);
      const result = await start('sh', ['-c', `"${process.execPath}" ${flag} main.cjs | cat`], { cwd }).done;
      return { ...result, mode: textOf(join(cwd, 'said.json')) };
    }),
  );
  expect([traced.mode, traced.stderr]).toEqual([plain.mode, '']);
  expect(outline(parseLines(traced.stdout))).toContain('master<-app up');
});

describe('a cluster whose standard output nobody reads', () => {
  const roles = {
    async main({ forkWorker, once, fs }) {
      const done = fs.openSync('done', 'w');
      // Workers are forked and exit while others write, and each time Node makes the descriptor blocking.
      async function fillSlot() {
        for (let generation = 0; generation < 2; generation++) {
          const worker = forkWorker();
          let left = 500;
          worker.on('message', (message) => (--left > 0 ? worker.send(message) : worker.disconnect()));
          worker.send({ action: 'price:changed', data: 'x'.repeat(150) });
          await once(worker, 'exit');
        }
      }
      await Promise.all([fillSlot(), fillSlot(), fillSlot(), fillSlot()]);
      fs.writeSync(done, 'done');
    },
    worker: () => process.on('message', (message) => process.send(message)),
  };

  test.concurrent('runs to its end, on a socket', async ({ expect }) => {
    const running = launch(roles, { env: TO_STDOUT });
    running.child.stdout.pause();
    expect(await running.done).toMatchObject({ code: 0, stderr: '' });
    expect(textOf(join(running.dir, 'done'))).toBe('done');
  });

  test.concurrent.skipIf(!IS_ROOT)("runs to its end, on another user's pipe", async ({ expect }) => {
    // The tracer opens the pipe for its first line. Root is given up for that moment only, as the files are root's.
    const files = {
      'as-nobody.cjs': `const { ipcLogger, traceIpc } = require('ipc-trace');
        process.seteuid(65534);
        ipcLogger.info('first line');
        process.seteuid(0);
        traceIpc();`,
    };
    const cwd = program(roles, undefined, files);
    const reader = 'until [ -s done ]; do sleep 0.05; done; cat';
    const command = `"${process.execPath}" -r ./as-nobody.cjs main.cjs | (${reader})`;
    const { stdout, stderr } = await start('sh', ['-c', command], { cwd, env: TO_STDOUT }).done;
    expect([stderr, stdout]).toEqual(['', expect.stringContaining('action=price:changed')]);
  });
});

test('when the reader of a socket comes back, it gets every line that waited', async () => {
  const running = launch(
    {
      main({ fork, say }) {
        const child = fork({ execArgv: [] });
        for (let count = 0; count < 3000; count++) child.send({ action: 'tick', data: 'x'.repeat(150) });
        say('sent');
      },
      child: () => process.on('message', () => {}),
    },
    { env: TO_STDOUT },
  );
  let text = '';
  running.child.stdout.on('data', (more) => (text += more)).pause();
  await waitFor(() => running.said().length > 0);
  running.child.stdout.resume();
  await waitFor(() => text.includes(' n=3000 '));
  running.kill();
  await running.done;
  expect(parseLines(text).flatMap(({ number }) => number ?? [])).toEqual(Array.from({ length: 3000 }, (_, n) => n + 1));
});
