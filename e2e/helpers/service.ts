// Starts e2e/fixtures/service under each launcher.
import { cpSync, realpathSync, writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { vi } from 'vitest';
import { examine } from '../../packages/analysis/test/tester.ts';
import { eggEnvironment } from './egg.ts';
import { E2E, REGISTER, folder, freePort, isAlarm, killGroup, pidFrom, start, textOf } from './run.ts';

export const EGGS = ['egg3', 'egg4', ...(Number.parseInt(process.versions.node) >= 22 ? ['egg41'] : [])];
export const LAUNCHERS = ['plain', 'pm2 cluster', 'pm2 fork', ...EGGS];
export const SOCKET_IO = realpathSync(join(E2E, 'node_modules/socket.io'));

export const EGG_FILES = {
  'package.json': '{ "name": "shop" }',
  'config/config.default.js': "module.exports = { keys: 'k', cluster: { listen: { hostname: '127.0.0.1' } } };",
  'start.cjs':
    "import('egg').then((egg) => egg.startCluster({ baseDir: __dirname, workers: 2, port: Number(process.env.PORT), ...JSON.parse(process.env.OPTIONS ?? '{}') }));",
};
const EGG_SHOP = `const shop = require('./shop.cjs');
  module.exports = (app) => {
    app.on('server', shop.attach);
    app.use((ctx) => ((ctx.respond = false), shop.handle(ctx.req, ctx.res)));
    if (process.env.DRAINS) app.beforeClose(shop.drained);
  };`;

function commandOf(launcher, dir, app) {
  if (launcher === 'plain') return ['server.cjs'];
  if (launcher.startsWith('egg')) return ['start.cjs'];
  const mode = launcher === 'pm2 fork' ? { exec_mode: 'fork' } : { exec_mode: 'cluster', instances: 2 };
  const apps = [{ name: 'shop', script: join(dir, 'server.cjs'), ...mode, ...app }];
  writeFileSync(join(dir, 'shop.json'), JSON.stringify({ apps }));
  return ['node_modules/pm2/bin/pm2-runtime', '--no-auto-exit', 'shop.json'];
}

/** `limit` is the time for a stop, and `app` has more of pm2's settings. It resolves once `isUp` matches the log. */
export async function startService(launcher, { onTestFinished }, options = {}) {
  const { limit = 5000, app, env, files, isUp, dir: givenDir } = options;
  const { modules = join(E2E, 'eggs', launcher, 'node_modules') } = options;
  const isEgg = launcher.startsWith('egg');
  const dir = givenDir ?? (isEgg ? folder({ ...EGG_FILES, 'app.js': EGG_SHOP, ...files }, modules) : folder(files));
  if (!givenDir) cpSync(join(E2E, 'fixtures/service'), dir, { recursive: true });
  const [port, log] = [options.port ?? (await freePort()), options.log ?? join(folder(), 'ipc.log')];
  const args = [process.execPath, ...commandOf(launcher, dir, { kill_timeout: limit, ...app })];
  const pm2Env = { PM2_HOME: folder(), PM2_DISCRETE_MODE: 'true', PM2_DISABLE_VERSION_CHECK: 'true' };
  const running = start('sh', ['-c', 'ulimit -n 400 && exec "$@"', 'sh', ...args], {
    cwd: dir,
    env: {
      ...eggEnvironment(dir),
      ...pm2Env,
      NODE_OPTIONS: `--require ${REGISTER}`,
      EGG_CLUSTER_IPC_LOG_FILE: log,
      EGG_APP_CLOSE_TIMEOUT: limit,
      IPC_TRACE_PULSE_MS: '500',
      LIMIT: limit,
      PORT: port,
      ...env,
    },
  });
  const lines = () => textOf(log).split('\n').slice(0, -1);
  const until = (condition) =>
    vi.waitUntil(condition, { timeout: 50_000, interval: 100 }).catch((error) => {
      throw new Error(`${error.message}\n${running.stderr.slice(-2000)}\n${lines().slice(-25).join('\n')}`);
    });
  onTestFinished(() => {
    // pm2's fork mode gives each app a process group of its own.
    for (const [, pid] of textOf(log).matchAll(/\[master~app#(\d+)\] event=fork under=pm2/g)) killGroup(pidFrom(pid));
    killGroup(running.child.pid);
  });
  const workers = launcher === 'pm2 fork' ? 1 : 2;
  const listeners = () =>
    new Set(lines().flatMap((line) => /\[(app#\d+)\] event=alive .* listening=/.exec(line)?.[1] ?? []));
  const isReady = () => (isUp ? isUp.test(textOf(log)) : listeners().size >= workers);
  await until(() => isReady() || running.child.exitCode !== null);
  // A port is picked some time before it is bound, and another test may take it.
  if (!isReady() && /EADDRINUSE|port:\d+ is occupied/.test(running.stderr + running.stdout))
    return startService(launcher, { onTestFinished }, options);
  if (!isReady()) throw new Error(`${launcher} did not come up:\n${running.stderr}${running.stdout}`);

  const startUpLength = textOf(log).lastIndexOf('\n') + 1;
  const upAtMicros = Date.now() * 1000;
  const isAboutSlowStart = ({ kind, severity, time }) =>
    ['stalled', 'cpu-starved'].includes(kind) && severity === 'note' && time < upAtMicros;
  const respond = (path, agent = false) =>
    new Promise((resolve, reject) => get({ host: '127.0.0.1', port, path, agent }, resolve).on('error', reject));
  const findings = () => examine(lines()).findings;
  return {
    dir,
    log,
    port,
    workers,
    until,
    respond,
    findings,
    /** Other tests share the CPUs, so a process may truly be blocked while it loads. */
    findingsExceptSlowStart: () => findings().filter((finding) => !isAboutSlowStart(finding)),
    topFindings: () => examine(lines()).top,
    text: () => textOf(log),
    output: () => running.stdout,
    /** With heartbeats this short, a log that ends during the start would show one that hangs. */
    textSinceUp: () => textOf(log).slice(startUpLength),
    get: async (path, agent) => text(await respond(path, agent)),
    alarms: () => findings().filter((finding) => isAlarm(finding)),
    finding: (kind, test = () => true) => until(() => findings().find((each) => each.kind === kind && test(each))),
    /** The log at a moment at which it gives such a finding. */
    textWith: (kind, test) =>
      until(() => {
        const current = lines();
        return examine(current).findings.some((each) => each.kind === kind && test(each)) && `${current.join('\n')}\n`;
      }),
    /** Resolves after `count` more heartbeats of the master. */
    beats(count) {
      const beats = () => lines().filter((line) => line.includes('[master] event=alive')).length;
      const wanted = beats() + count;
      return until(() => beats() >= wanted);
    },
    /** pm2's daemon searches for the port of an app in fork mode at every fourth tick. Two ticks make a heartbeat. */
    daemonFindsPort() {
      const [, daemon] = /event=fork under=pm2 .* pids=(\d+)/.exec(textOf(log));
      const beats = () =>
        lines().filter((line) => line.includes('event=alive') && line.includes(` pids=${daemon} `)).length;
      const wanted = beats() + 4;
      return until(() => beats() >= wanted);
    },
    /** One kept connection to each worker. */
    async connections() {
      const agents = new Map();
      while (agents.size < workers) {
        const agent = new Agent({ keepAlive: true, maxSockets: 1 });
        agents.set(await text(await respond('/', agent)), agent);
      }
      return [...agents.values()];
    },
    /** Runs a command of pm2 against this service's daemon. */
    pm2: (...words) => start(process.execPath, ['node_modules/pm2/bin/pm2', ...words], { cwd: dir, env: pm2Env }).done,
    /** `toGroup` signals all its processes, as a terminal does. */
    async stop(signal = 'SIGTERM', toGroup = false) {
      if (running.child.exitCode === null) process.kill(toGroup ? -running.child.pid : running.child.pid, signal);
      await until(() => running.child.exitCode !== null || running.child.signalCode !== null);
    },
  };
}
