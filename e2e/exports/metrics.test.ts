// `ipc-trace metrics`, once and as an endpoint.
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EPOCH, LOAD, linesOf } from '../../packages/analysis/test/tester.ts';
import { HAS_PROMETHEUS, samplesIn, startExporter } from '../helpers/metrics.ts';
import { REGISTER, cli, findings, folder, rows, start, textOf, trace, waitFor } from '../helpers/run.ts';
import { SAMPLE } from '../helpers/sample.ts';

const DEATHS = 'findings_total{kind="worker-died",severity="error"}';

/** The times count from a minute ago. */
const offset = Math.floor(Date.now() / 1000) - 60 - EPOCH;
const logOf = (short) =>
  linesOf(short)
    .map((line) => `${line.replace(/(?<= t=)\d+/, (seconds) => Number(seconds) + offset)}\n`)
    .join('');

const metricsOf = async (...args) => (await cli(['metrics', ...args])).stdout;
const named = (samples, name) => Object.entries(samples).filter(([series]) => series.startsWith(`${name}{`));

test.concurrent('the counts are those of doctor and stats', async () => {
  const [text, found, stats] = await Promise.all([metricsOf(SAMPLE), findings(SAMPLE), rows('stats', SAMPLE)]);
  const samples = samplesIn(text);
  const sumOf = (name) => named(samples, name).reduce((sum, [, value]) => sum + value, 0);
  expect([samples[DEATHS], sumOf('findings_total')]).toEqual([1, found.length]);
  for (const { action, count, dropped, timed } of stats)
    expect(samples).toMatchObject({
      [`messages_total{action="${action}"}`]: count,
      [`messages_dropped_total{action="${action}"}`]: dropped,
      ...(timed > 0 && { [`message_delay_seconds_count{action="${action}"}`]: timed }),
    });
});

test.concurrent('a process has the values of status, under its slot, until its log is stale', async () => {
  const dir = folder({
    'a.log': logOf(`10,20 app#4711 ${LOAD} package=shop cpu=0.25 delay=120 rss=5000 open=3 fds=990 fdLimit=1000`),
  });
  const labels = '{host="a",app="shop",role="app",slot="0"}';
  expect(samplesIn(await metricsOf(dir))).toMatchObject({
    last_line_timestamp_seconds: EPOCH + offset + 20,
    'finding_active{kind="descriptors-high",severity="warning"}': 1,
    [`process_cpu_ratio${labels}`]: 0.25,
    [`process_event_loop_delay_seconds${labels}`]: 0.12,
    [`process_resident_memory_bytes${labels}`]: 5000,
    [`process_open_requests${labels}`]: 3,
  });
  const stale = samplesIn(await metricsOf(dir, '--max-age', '30s'));
  expect([stale['finding_active{kind="log-stale",severity="error"}'], named(stale, 'process_cpu_ratio')]).toEqual([
    1,
    [],
  ]);
});

async function hostileMetrics() {
  const { log } = await trace(
    {
      main({ fork }) {
        const child = fork();
        child.send('dear Ada, your order has shipped');
        child.send({ action: 'Ada has logged in', data: 1 });
        child.send({ action: 'say"\\hi', data: { note: 'for Ada' } });
        for (let index = 0; index < 300; index++) child.send({ action: `job-${index}`, data: index });
        child.send('stop');
      },
      child() {
        process.on('message', (message) => message === 'stop' && process.disconnect());
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_RATE: '0' } },
  );
  return metricsOf(log);
}

test.concurrent('labels are bounded and escaped, and hold no free text', async () => {
  const text = await hostileMetrics();
  const counts = named(samplesIn(text), 'messages_total');
  expect([counts.length, counts.reduce((sum, [, count]) => sum + count, 0)]).toEqual([200, 304]);
  expect(counts).toContainEqual(['messages_total{action="(text)"}', 2]);
  expect(text).toContain(String.raw`action="say\"\\\\hi"`);
  expect(text).not.toContain('Ada');
});

test.runIf(HAS_PROMETHEUS).concurrent('promtool accepts the metrics and the alerting rules', async () => {
  const dir = folder({ 'a.log': logOf(`10,20 app#2 ${LOAD} cpu=1 loop=1 delay=1 oldestMs=1 requests=1 serving=1`) });
  for (const input of await Promise.all([hostileMetrics(), metricsOf(dir, SAMPLE), metricsOf(dir)]))
    expect(await start('promtool', ['check', 'metrics'], { input }).done).toMatchObject({ code: 0, stderr: '' });
  const rules = new URL('../../examples/prometheus/alerts.yml', import.meta.url).pathname;
  expect(await start('promtool', ['check', 'rules', rules]).done).toMatchObject({ code: 0 });
});

test.concurrent('the endpoint starts its counters at 0, and they keep rising through a rotation', async (context) => {
  const log = join(folder({ 'ipc.log': logOf('50 master->app#2 job n=1') }), 'ipc.log');
  const exporter = await startExporter(context, log, ['--max-age', '1h']);
  expect(exporter.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/metrics$/);
  expect((await exporter.scrape())[DEATHS]).toBe(0);
  appendFileSync(log, logOf('50 app#2<-master job n=1\n51 master~app#2 exit code=1'));
  renameSync(log, `${log}.1`);
  writeFileSync(log, logOf('52 master->app#3 job n=1\n53 master~app#3 exit code=1'));
  await waitFor(async () => (await exporter.scrape())[DEATHS] === 2);
  expect(await exporter.scrape()).toMatchObject({
    'messages_total{action="job"}': 2,
    'finding_last_timestamp_seconds{kind="worker-died",severity="error"}': EPOCH + offset + 53,
  });

  const statusOf = async (...request) => (await fetch(...request)).status;
  expect([await statusOf(new URL('/', exporter.url)), await statusOf(exporter.url, { method: 'POST' })]).toEqual([
    404, 405,
  ]);
  expect(await cli(['metrics', log, '--listen', new URL(exporter.url).port])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('another program uses that port'),
  });
  exporter.child.kill();
  expect((await exporter.done).code).toBe(0);
});

test.concurrent("an empty folder becomes stale, even if the exporter has the service's variables", async (context) => {
  const dir = join(folder({ 'logs/.keep': '' }), 'logs');
  const log = join(dir, 'ipc.log');
  const env = { NODE_OPTIONS: `--require ${REGISTER}`, EGG_CLUSTER_IPC_LOG_FILE: log, IPC_TRACE_PULSE_MS: '500' };
  const exporter = await startExporter(context, dir, ['--max-age', '1s'], env);
  await waitFor(async () => (await exporter.scrape())['finding_active{kind="log-stale",severity="error"}'] === 1);
  expect(textOf(log)).toBe('');
  writeFileSync(log, logOf('51 master~app#2 exit code=1'));
  await waitFor(async () => (await exporter.scrape())[DEATHS] === 1);
});

test.concurrent.for([
  [[SAMPLE, '--listen', 'web:http'], /Give a port/],
  [[SAMPLE, '--listen', '70000'], /Give a port/],
  [['missing.log', '--listen', '0'], /no such file/],
])('%j is an error', async ([args, message]) => {
  expect(await cli(['metrics', ...args])).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
