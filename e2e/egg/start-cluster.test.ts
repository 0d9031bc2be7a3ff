// `ipc-trace/egg` starts the application's own framework.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { E2E, folder, outline, parseLines, start, textOf } from '../helpers/run.ts';

describe.each(['egg3', 'egg4', ...(Number.parseInt(process.versions.node) >= 22 ? ['egg41'] : [])])(
  'ipc-trace/egg with %s',
  (egg) => {
    test.each([
      [
        'its own startCluster',
        "(options, ready) => (console.log('own start'), egg.startCluster({ ...options, workers: 1 }, ready))",
        'own start',
      ],
      ['ours as its startCluster', "require('ipc-trace/egg').startCluster", ''],
    ])("starts package.json's framework, which has %s", async (_, startCluster, said) => {
      const cwd = folder(
        {
          'package.json': JSON.stringify({ name: 'shop', egg: { framework: 'house' } }),
          'config/config.default.js': "module.exports = { keys: 'k', cluster: { listen: { hostname: '127.0.0.1' } } }",
          'app.js': "module.exports = (app) => void console.log('runs on', app.constructor.name)",
          'house/package.json': '{ "name": "house" }',
          'house/index.js': `const egg = require('egg');
          class House extends egg.Application {
            get [Symbol.for('egg#eggPath')]() { return __dirname; }
          }
          exports.Application = House;
          exports.Agent = egg.Agent;
          exports.startCluster = ${startCluster};`,
          'start.js':
            "require('ipc-trace/egg').startCluster({ workers: 1, port: 0 }).then(() => process.kill(process.pid))",
        },
        join(E2E, 'eggs', egg, 'node_modules'),
      );
      // Egg 4.1 looks the framework up as a package too.
      const env = { NODE_PATH: cwd, EGG_HOME: cwd, EGG_CLUSTER_IPC_LOG_FILE: 'ipc.log', EGG_SERVER_ENV: 'prod' };
      const { stdout, stderr } = await start(process.execPath, ['start.js'], { cwd, env }).done;
      expect(stdout, stderr).toContain('runs on House');
      expect(stdout).toContain(said);
      expect(existsSync(join(cwd, 'ipc.log')) && outline(parseLines(textOf(join(cwd, 'ipc.log'))))).toContain(
        'app~master attach',
      );
    });
  },
);
