// An Egg app with one fault for each of the tracer's hooks into Egg, so that a hook that is off shows as a missing finding.
import { cpSync, mkdirSync, readFileSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { E2E, folder } from './run.ts';

const CLIENT = "module.exports = class Prices extends require('node:events') { async get() { return 1; } };";

export const FAULTY_APP = {
  'client.js': CLIENT,
  'agent.js': `module.exports = (agent) => {
    agent.cluster(require('./client')).create();
    agent.messenger.once('egg-ready', () => {
      agent.messenger.sendTo(99999999, 'to-nobody', {});
      agent.messenger.sendRandom('misspelt', {});
    });
  };`,
  'app.js': `module.exports = (app) => {
    const prices = app.cluster(require('./client')).create();
    app.messenger.once('egg-ready', () => prices.get());
  };`,
  'app/schedule/import.js':
    "module.exports = { schedule: { type: 'worker', interval: 200 }, async task() { throw new Error('x'); } };",
};

/** Waits for the faults of `FAULTY_APP`, and expects no hook to be missing. */
export async function expectAllHooks(service, expect) {
  await service.finding('message-lost', ({ summary }) => summary.includes('misspelt'));
  await service.finding('message-dropped', ({ summary }) => summary.includes('to-nobody'));
  await service.finding('schedule-failed');
  await service.until(() => /action=Prices\.get .*call=reply/.test(service.text()));
  expect(
    service
      .findings()
      .map(({ kind }) => kind)
      .sort(),
  ).toEqual(['message-dropped', 'message-lost', 'schedule-failed']);
  expect(service.text()).not.toMatch(/event=notice|unhooked=/);
}

/** A `node_modules` with copies of Egg and of the packages that we hook, in folders named as `folderOf` says. */
export function copyEgg(egg, folderOf) {
  const modules = join(folder(), 'installed/node_modules');
  function copy(name, source) {
    const target = join(modules, folderOf(name, JSON.parse(readFileSync(join(source, 'package.json'))).version));
    cpSync(source, target, { recursive: true, filter: (path) => path !== join(source, 'node_modules') });
    mkdirSync(join(target, 'node_modules'));
    // pnpm has a package's dependencies beside it.
    for (const other of readdirSync(dirname(source)).filter((each) => each !== name)) {
      const path = realpathSync(join(dirname(source), other));
      const isHooked = other === 'egg-cluster' || other === 'cluster-client';
      symlinkSync(isHooked ? copy(other, path) : path, join(target, 'node_modules', other));
    }
    return target;
  }
  symlinkSync(copy('egg', realpathSync(join(E2E, 'eggs', egg, 'node_modules/egg'))), join(modules, 'egg'));
  return modules;
}
