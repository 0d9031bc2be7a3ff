// A Midway 3 app in TypeScript, which runs on Egg 2, started by egg-scripts as the README says.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { eggEnvironment, request } from '../helpers/egg.ts';
import {
  E2E,
  faults,
  findingWhen,
  folder,
  freePort,
  killGroup,
  logHas,
  start,
  textOf,
  waitFor,
} from '../helpers/run.ts';

const SOURCES = join(E2E, 'fixtures/midway-app');

function compiledApp() {
  const files = {
    'package.json': JSON.stringify({
      name: 'shop',
      egg: { typescript: true },
      eggScriptsConfig: { require: ['ipc-trace/register'] },
    }),
  };
  const compilerOptions = { module: 'commonjs', target: 'es2021', experimentalDecorators: true, inlineSourceMap: true };
  for (const fileName of readdirSync(SOURCES)) {
    const { outputText } = ts.transpileModule(textOf(join(SOURCES, fileName)), { fileName, compilerOptions });
    files[`dist/${fileName.replace(/ts$/, 'js')}`] = outputText;
  }
  return folder(files, join(E2E, 'eggs/egg2/node_modules'));
}

test('every hook attaches, and a crash is located in the TypeScript source', async () => {
  const [cwd, port] = [compiledApp(), await freePort()];
  const log = join(cwd, 'ipc.log');
  const args = ['node_modules/egg-scripts/bin/egg-scripts.js', 'start', '--framework=@midwayjs/web', '--workers=1'];
  const env = { ...eggEnvironment(cwd), EGG_CLUSTER_IPC_LOG_FILE: log };
  const running = start(process.execPath, [...args, `--port=${port}`], { cwd, env });
  onTestFinished(() => killGroup(running.child.pid));
  const isReady = () => /app#\d+<-master\] action=egg-ready/.test(textOf(log));
  await waitFor(() => isReady() || running.child.exitCode !== null);
  expect(isReady(), running.stdout + running.stderr).toBe(true);
  expect(await faults(log)).toEqual([]);

  expect(await request(port, '/announce')).toBe('sent');
  await logHas(log, /app#\d+<-master\] action=price:changed/);
  await findingWhen(log, ({ kind, summary }) => kind === 'message-lost' && summary.includes('misspelt'));
  await findingWhen(log, ({ kind, summary }) => kind === 'message-dropped' && summary.includes('to-nobody'));

  await request(port, '/crash');
  const line = textOf(join(SOURCES, 'shop.controller.ts')).split('// throws')[0].split('\n').length;
  expect(await findingWhen(log, ({ kind }) => kind === 'worker-died')).toMatchObject({
    location: { file: expect.stringMatching(/shop\.controller\.ts$/), line },
  });
  expect(textOf(log)).not.toContain('event=notice');
});
