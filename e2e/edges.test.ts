// Other folders, other preloads, permissions and signals: the program ends as it does untraced.
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, REGISTER, findings, folder, launch, outline, parseLines, program, start, textOf, trace, waitFor } from './helpers/run.js';

const noticesIn = (text) => parseLines(text).flatMap(({ event, fields }) => (event === 'notice' ? fields.text : []));

describe('a fork, a thread and a command that start in another folder', () => {
  const roles = {
    async main({ say, once }) {
      const { Worker } = require('node:worker_threads');
      const { fork, execFileSync } = require('node:child_process');
      const isTraced = 'Symbol.for("ipc-trace.api") in globalThis';
      const home = process.cwd();
      const [forked] = await once(fork(__filename, ['child'], { cwd: '/' }), 'message');
      process.chdir('/');
      const source = `import { parentPort } from 'node:worker_threads'; parentPort.postMessage(${isTraced})`;
      const thread = new Worker(new URL(`data:text/javascript,${source}`));
      const [inThread] = await once(thread, 'message');
      const command = execFileSync(process.execPath, [...process.execArgv, '-p', '1 + 1'], { encoding: 'utf8' });
      process.chdir(home);
      say([forked, inThread, command, thread.constructor === Worker]);
    },
    child: () => process.send(Symbol.for('ipc-trace.api') in globalThis),
  };

  test.concurrent.for([
    { flags: ['--require', 'ipc-trace/register'] },
    { flags: ['--max-old-space-size=200', '--title=shop', '--require=ipc-trace/register'] },
    { flags: ['-r', './node_modules/ipc-trace/dist/register.js'] },
    { flags: ['--import', 'ipc-trace/register'] },
    { flags: [], env: { NODE_OPTIONS: '--title="my shop" --require ipc-trace/register' } },
    { flags: [], env: { NODE_OPTIONS: '--import=ipc-trace/register' } },
  ])('start, and are traced: %j', async (options, { expect }) => {
    const { said, lines } = await trace(roles, options);
    expect(said).toEqual([[true, true, '2\n', true]]);
    expect(outline(lines)).toContain('child->parent (none)');
  });
});

describe("under Node's permissions", () => {
  const SWITCH = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const NEEDED = ['--allow-child-process', ...[...process.allowedNodeEnvironmentFlags].filter((flag) => flag === '--allow-net')];
  const roles = {
    main({ forkWorker }) {
      const worker = forkWorker();
      worker.on('message', (message) => (message === 'up' ? worker.send('work') : worker.disconnect()));
      worker.on('exit', (code, signal) => console.log('worker:', code, signal));
    },
    worker({ block }) {
      process.on('message', () => (block(1600), process.send('done'))).send('up');
    },
  };

  test.concurrent.for([
    ['reading and threads', () => ['--allow-fs-read=*', '--allow-worker'], ['take stacks', 'cannot be written']],
    [
      'only its own folders',
      (dir) => [dir, join(REGISTER, '../..')].map((path) => `--allow-fs-read=${path}/*`).concat(`--allow-fs-write=${dir}/*`),
      ['take stacks, or read /proc, or follow ipc-trace set'],
    ],
  ])('with %s, a worker that blocks ends well, and one notice says what is missing', async ([, grants, said], { expect }) => {
    const cwd = program(roles);
    const env = { EGG_CLUSTER_IPC_LOG_STACKS: '1', EGG_CLUSTER_IPC_LOG_FILE: 'ipc.log' };
    const args = [SWITCH, ...NEEDED, ...grants(cwd), '--no-warnings', '-r', REGISTER, 'main.cjs'];
    const { code, stdout, stderr } = await start(process.execPath, args, { cwd, env }).done;
    expect([code, stderr, stdout]).toEqual([0, '', expect.stringContaining('worker: 0 null')]);
    expect(noticesIn(stdout + textOf(join(cwd, 'ipc.log'))).sort()).toEqual(said.map((text) => expect.stringContaining(text)));
  });
});
