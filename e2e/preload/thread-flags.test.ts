// With the preload given by name, a thread has the same flags as it has untraced.
import { test } from 'vitest';
import { trace } from '../helpers/run.ts';

const roles = {
  async main({ thread, once, say, input }) {
    const home = process.cwd();
    if (input.includes('clears')) delete process.env.NODE_OPTIONS;
    if (input.includes('adds')) process.env.NODE_OPTIONS = '--require ./missing.cjs';
    if (input.includes('moves')) process.chdir('/');
    const worker = thread(input.includes('env') ? { env: {} } : {});
    if (input.includes('leaves')) process.chdir('/');
    const [seen] = await once(worker, 'message');
    process.chdir(home);
    say(seen);
  },
  thread() {
    const flags = process.execArgv.filter((flag) => !flag.includes('register'));
    require('node:worker_threads').parentPort.postMessage([process.sourceMapsEnabled, globalThis.preloaded, flags]);
  },
};

const OWN_PRELOAD = ['--import', 'data:text/javascript,globalThis.preloaded=true'];
const VALUE_FLAGS = ['--title', 'shop', '--report-dir', '/tmp', '--max-old-space-size=500', '--enable-source-maps'];

test.concurrent.for([
  ['stays', [...VALUE_FLAGS, '-r', './own.cjs']],
  ['moves', [...VALUE_FLAGS, ...OWN_PRELOAD]],
  ['leaves while the thread starts', ['--enable-source-maps']],
  ['gives an env', ['--max-old-space-size=500', '--enable-source-maps']],
  ['adds to NODE_OPTIONS', ['--enable-source-maps']],
  ['clears NODE_OPTIONS', [], '--enable-source-maps'],
  ['clears NODE_OPTIONS and moves', [], '--title shop --enable-source-maps'],
])('a program that %s', async ([input, flags, NODE_OPTIONS = ''], { expect }) => {
  const options = { input, env: { NODE_OPTIONS }, files: { 'own.cjs': 'globalThis.preloaded = true' } };
  const [plain, traced] = await Promise.all([
    trace(roles, { ...options, flags }),
    trace(roles, { ...options, flags: ['--require=ipc-trace/register', ...flags] }),
  ]);
  expect(plain.said[0][0]).toBe(true);
  expect(traced.said).toEqual(plain.said);
});
