// `doctor` and `report` on the logs of several hosts, from real runs of one program.
import { beforeAll, expect, test } from 'vitest';
import { cli, folder, rows, start } from '../helpers/run.ts';

const SERVER = `const cluster = require('node:cluster');
function total(cart) { return cart.items.length; }
if (cluster.isPrimary) {
  const worker = cluster.fork();
  worker.on('listening', () => (process.env.FAULT ? worker.send(process.env.FAULT) : worker.disconnect()));
} else {
  require('node:http').createServer().listen(0, '127.0.0.1');
  process.on('message', (fault) => (fault === 'throw' ? total({}) : process.kill(process.pid, 'SIGKILL')));
}`;
const logs = folder();

function runOn(host, version, fault = '') {
  const cwd = folder({
    'package.json': JSON.stringify({ name: 'shop', version }),
    'host.cjs': `require('node:os').hostname = () => '${host}';`,
    'server.cjs': SERVER,
  });
  const env = { EGG_CLUSTER_IPC_LOG_FILE: `${logs}/${host}.log`, FAULT: fault };
  return start(process.execPath, ['-r', './host.cjs', '-r', 'ipc-trace/register', 'server.cjs'], { cwd, env }).done;
}

beforeAll(async () => {
  await runOn('pod-1', '1.4.1');
  await Promise.all([
    runOn('pod-1', '1.4.2', 'throw'),
    runOn('pod-2', '1.4.2', 'throw'),
    runOn('pod-3', '1.4.2', 'kill'),
  ]);
});

test('the text shows each fault once, with its hosts and its versions', async () => {
  const { stdout } = await cli(['doctor', logs]);
  expect(stdout.match(/(?<=^ERROR worker-died .*Z {2}).*/gm).sort()).toEqual([
    'on 2 of 3 hosts',
    'only on pod-3, 1 of 3 hosts',
  ]);
  expect(stdout).toMatch(/hosts +pod-1, pod-2\..*\n +run +shop 1\.4\.2 on pod-\d, started /);
  expect(stdout).toContain('Seen in 1.4.2, and not in the logs of 1.4.1.');
});

test('JSON has a row for each finding, with one group for each fault', async () => {
  const deaths = (await rows('doctor', logs)).filter(({ kind }) => kind === 'worker-died');
  const [one, two, three] = deaths.sort((a, b) => a.host.localeCompare(b.host));
  expect(two).toMatchObject({ host: 'pod-2', group: one.group, package: 'shop', version: '1.4.2' });
  expect(Date.parse(two.runStarted)).toBeLessThan(Date.parse(two.time));
  expect(three.group).not.toBe(one.group);
});

test('the report shows each fault once', async () => {
  const { stdout } = await cli(['report', logs, '-o', '-']);
  const { findings } = JSON.parse(/type="application\/json">(.*)<\/script>/.exec(stdout)[1]);
  expect(findings.filter(({ spread }) => spread === 'on 2 of 3 hosts')).toMatchObject([
    { kind: 'worker-died', scope: expect.arrayContaining([['Hosts', expect.stringMatching(/^pod-1, pod-2\./)]]) },
  ]);
});
