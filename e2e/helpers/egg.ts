import { on } from 'node:events';
import { cpSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { E2E, folder, freePort, start } from './run.ts';

/** A copy of the fixture app that runs on one of `e2e/eggs`. */
export function eggApp(egg) {
  const dir = folder({}, join(E2E, 'eggs', egg, 'node_modules'));
  cpSync(join(E2E, 'fixtures/egg-app'), dir, { recursive: true });
  return dir;
}

export function eggEnvironment(dir) {
  return { MOCK_HOME_DIR: dir, EGG_HOME: dir, TMPDIR: dir, EGG_SERVER_ENV: 'prod', NODE_ENV: 'production' };
}

/** Each request is a new connection. Resolves with the pid of the worker that handled it. */
export function request(port, path) {
  return new Promise((resolve, reject) => {
    get({ host: '127.0.0.1', port, path, agent: false }, (response) => resolve(text(response))).on('error', reject);
  });
}

/** Resolves once Egg is ready. Without `preload` it starts through `ipc-trace/egg`. */
export async function startEgg(egg, { preload, options, env } = {}) {
  const dir = eggApp(egg);
  const port = await freePort();
  const log = join(dir, 'ipc.log');
  const running = start(process.execPath, [...(preload ? ['--require', 'ipc-trace/register'] : []), 'start.js'], {
    cwd: dir,
    ipc: true,
    env: {
      ...eggEnvironment(dir),
      EGG_CLUSTER_IPC_LOG_FILE: log,
      START_WITH: preload ? 'egg' : 'ipc-trace/egg',
      START_OPTIONS: JSON.stringify({ port, ...options }),
      ...env,
    },
  });
  async function says(action) {
    for await (const [message] of on(running.child, 'message', { close: ['exit'] }))
      if (message.action === action) return;
    throw new Error(`Egg exited before ${action}:\n${running.stderr}`);
  }
  await says('egg-ready');
  return {
    dir,
    log,
    says,
    master: running.child,
    get: (path) => request(port, path),
    stop() {
      running.child.kill();
      return running.done;
    },
  };
}
