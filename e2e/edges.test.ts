// Other folders, other preloads, permissions and signals: the program ends as it does untraced.
import { describe, test } from 'vitest';
import { outline, trace } from './helpers/run.js';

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
