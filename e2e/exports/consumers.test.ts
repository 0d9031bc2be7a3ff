// The exports, against what really reads them and against the OpenTelemetry specification.
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { linesOf } from '../../packages/analysis/test/tester.ts';
import { collector } from '../helpers/collector.ts';
import { CLI, cli, folder, freePort, launch, rows, start, waitFor } from '../helpers/run.ts';
import { SAMPLE, SAMPLE_LINES } from '../helpers/sample.ts';

const joined = (lines) => `${lines.join('\n')}\n`;
const send = (env, ...args) => cli(['export', '--format', 'otlp', ...(args.length > 0 ? args : [SAMPLE])], { env });
const ids = ({ spans }) => spans.map((span) => `${span.traceId} ${span.spanId} ${span.parentSpanId}`).sort();

test("Chrome DevTools' importer finds every flow", async () => {
  globalThis.DOMRect ??= Object;
  const flowsHandler = await import('@paulirish/trace_engine/models/trace/handlers/FlowsHandler.js');
  const { traceEvents } = JSON.parse((await cli(['export', SAMPLE, '--format', 'perfetto'])).stdout);
  flowsHandler.reset();
  for (const event of traceEvents) flowsHandler.handleEvent(event);
  await flowsHandler.finalize();
  const timed = (await rows('read', SAMPLE)).filter((row) => typeof row.latencyMs === 'number');
  expect(timed.length).toBeGreaterThan(50);
  expect(
    flowsHandler
      .data()
      .flows.map(([from, to]) => `${from.args.end} ${to.args.end} ${to.name}`)
      .sort(),
  ).toEqual(timed.map((row) => `send receive ${row.action.replace(/#\d+/, '')}`).sort());
});

describe('otlp', () => {
  test('gzipped protobuf has the same spans as JSON', async () => {
    const [json, protobuf] = await Promise.all([collector(), collector()]);
    await Promise.all([
      send(json.env),
      send({ ...protobuf.env, OTEL_EXPORTER_OTLP_PROTOCOL: 'http/protobuf', OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip' }),
    ]);
    const essence = ({ spans }) =>
      spans.map(({ name, kind, startTimeUnixNano, status, resource }) => [
        name,
        kind,
        startTimeUnixNano,
        status.code ?? 0,
        resource['ipc.process'],
      ]);
    expect([ids(protobuf), essence(protobuf)]).toEqual([ids(json), essence(json)]);
    expect(json.spans.find((span) => span.name === 'finding worker-died').attributes).toMatchObject({
      'ipc.finding.cause': 'uncaught-error',
    });
  });

  test('a master that vanished, and so has no span of its own that failed, is an error', async () => {
    const { log } = await launch({
      main({ forkWorker }) {
        forkWorker().on('message', () => require('node:child_process').execSync(`kill -9 ${process.pid}`));
      },
      worker() {
        process.send('up');
      },
    }).done;
    const { env, spans } = await collector();
    await send(env, log);
    expect(spans.find(({ name }) => name === 'finding master-gone').status.code).toBe(2);
  });

  test.each([
    ['parentbased_always_off', '', 'none', /left out/],
    ['PARENTBASED_TRACEIDRATIO', '0.5', 'some', /left out/],
    ['traceidratio', '0.5', 'some', /left out/],
    ['traceidratio', 'half', 'all', /OTEL_TRACES_SAMPLER_ARG is not a number/],
    ['always_of', '', 'all', /always_of, which is unknown/],
  ])('the sampler %s %s sends %s of the traces, each whole', async (name, argument, share, said) => {
    const [all, sampled] = await Promise.all([collector(), collector()]);
    const [, { stderr }] = await Promise.all([
      send(all.env),
      send({ ...sampled.env, OTEL_TRACES_SAMPLER: name, OTEL_TRACES_SAMPLER_ARG: argument }),
    ]);
    const traces = new Set(sampled.spans.map((span) => span.traceId));
    expect(ids(sampled)).toEqual(ids({ spans: all.spans.filter((span) => traces.has(span.traceId)) }));
    expect([traces.size === 0 ? 'none' : sampled.spans.length === all.spans.length ? 'all' : 'some', stderr]).toEqual([
      share,
      expect.stringMatching(said),
    ]);
  });

  test('OTEL_SDK_DISABLED', async () => {
    const { env, requests } = await collector();
    expect([await send({ ...env, OTEL_SDK_DISABLED: 'True' }), requests]).toMatchObject([
      { code: 0, stderr: expect.stringContaining('OTEL_SDK_DISABLED') },
      [],
    ]);
  });

  test.each(['http/json', 'http/protobuf'])(
    'a partial success in %s is counted, and not sent again',
    async (protocol) => {
      const { env, spans } = await collector((count) => [
        200,
        count === 1 ? { partialSuccess: { rejectedSpans: 3, errorMessage: 'too old' } } : {},
      ]);
      const { code, stderr } = await send({ ...env, OTEL_EXPORTER_OTLP_PROTOCOL: protocol });
      expect([code, stderr]).toEqual([
        2,
        expect.stringMatching(`sent ${spans.length - 3} spans[^]* 3 in all: too old`),
      ]);
      expect(new Set(ids({ spans })).size).toBe(spans.length);
    },
  );

  test('Retry-After is waited for, also past the timeout', async () => {
    const { env, requests } = await collector((count) => (count === 1 ? [429, {}, { 'retry-after': '3' }] : [200, {}]));
    expect((await send({ ...env, OTEL_EXPORTER_OTLP_TIMEOUT: '2000' })).code).toBe(0);
    expect([requests[1].time - requests[0].time >= 2990, requests[1].body]).toEqual([true, requests[0].body]);
  });

  test.each([
    [[200, '<html>Sign in</html>', { 'content-type': 'text/html' }], /200 OK, but with a page.* 0 spans had been sent/],
    [[500, {}], /\(500/],
  ])('%j does not count as delivered, and is not retried', async (answer, cause) => {
    const { env, requests } = await collector(() => answer);
    expect([await send(env), requests.length]).toMatchObject([{ code: 2, stderr: expect.stringMatching(cause) }, 1]);
  });
});

describe('export --follow as a service', () => {
  const LINES = SAMPLE_LINES.map((line, index) =>
    index === 0 ? line.replace('event=fork', 'event=fork host=web7 every=10000') : line,
  );
  const part = (from, to) => joined(LINES.slice(from, to));

  function service(dir, env, path = 'ipc.log') {
    const running = start(process.execPath, [CLI, 'export', path, '--format', 'otlp', '--follow'], {
      cwd: dir,
      env: { ...env, XDG_STATE_HOME: join(dir, '.state') },
    });
    onTestFinished(() => running.child.kill('SIGKILL'));
    return Object.assign(running, { stop: (signal) => (running.child.kill(signal), running.done) });
  }
  const ROTATIONS = {
    none() {},
    rename: (log) => (renameSync(log, `${log}.1`), writeFileSync(log, '')),
    copytruncate: (log) => (copyFileSync(log, `${log}.1`), writeFileSync(log, '')),
    compress(log) {
      writeFileSync(`${log}.1.gz`, gzipSync(readFileSync(log)));
      rmSync(log);
      writeFileSync(log, '');
    },
  };

  test.each(Object.keys(ROTATIONS))('resumes after a restart, with the rotation %s in between', async (rotation) => {
    const [whole, live] = await Promise.all([collector(), collector()]);
    const dir = folder({ 'ipc.log': part(0, 60) });
    const log = join(dir, 'ipc.log');
    const first = service(dir, live.env);
    await Promise.all([send(whole.env, folder({ 'a.log': part(0) })), waitFor(() => live.spans.length > 0)]);
    expect((await first.stop()).code).toBe(0);
    appendFileSync(log, part(60, 120));
    ROTATIONS[rotation](log);
    appendFileSync(log, part(120));
    const second = service(dir, live.env);
    await waitFor(() => live.spans.length >= whole.spans.length);
    await second.stop();
    expect(ids(live)).toEqual(ids(whole));
    expect(new Set(live.spans.map((span) => span.resource['host.name']))).toEqual(new Set(['web7']));
  });

  test('sends a crash once, though the exit follows half a minute after the disconnect', async () => {
    const lines = (log) => joined(linesOf(log));
    const dir = folder({ 'ipc.log': lines('5 app#2 uncaught error=TypeError\n5.1 app#2~master disconnect by=self') });
    const live = await collector();
    const deaths = () => live.spans.filter(({ name }) => name === 'finding worker-died');
    const running = service(dir, live.env);
    await waitFor(() => deaths().length > 0);
    appendFileSync(join(dir, 'ipc.log'), lines('35 app#2 end code=1\n35.1 master~app#2 exit code=1 lived=35000'));
    await waitFor(() => live.spans.some(({ name }) => name === 'ipc exit'));
    await running.stop();
    expect(deaths()).toHaveLength(1);
  });

  test('waits for a collector that is down, and loses nothing if it is stopped in that time', async () => {
    const port = await freePort();
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`, OTEL_EXPORTER_OTLP_TIMEOUT: '2000' };
    const dir = folder({ 'ipc.log': part(0), 'ipc.log.1': part(0).replace(/ ch=/g, ' ch=old') });
    utimesSync(join(dir, 'ipc.log.1'), 1, 1);
    const first = service(dir, env);
    await waitFor(() => first.stderr.includes('Trying again'));
    expect((await first.stop()).code).toBe(0);
    const second = service(dir, env);
    await waitFor(() => second.stderr.includes('Trying again'));
    const [whole, live] = await Promise.all([collector(), collector((count) => [count === 1 ? 503 : 200, {}], port)]);
    await send(whole.env, join(dir, 'ipc.log'));
    await waitFor(() => live.spans.length >= whole.spans.length && existsSync(join(dir, '.state/ipc-trace')));
    await second.stop();
    expect(ids(live)).toEqual(ids(whole));
  });

  test('pairs the two ends across files that are far longer than what it keeps, in a small heap', async () => {
    const count = 45_000;
    const file = (route, ids, delay) =>
      joined(
        Array.from(
          { length: count },
          (_, index) =>
            `[egg/cluster/ipc] [${route}] action=job ipc=1 ch=r.1 pids=${ids} n=${index + 1} t=${(1.7e9 + index / 100 + delay).toFixed(6)}`,
        ),
      );
    const death =
      '[egg/cluster/ipc] [master~app#2] event=exit code=9 signal=null ipc=1 ch=r.1 pids=1/2 t=1700001000.000000\n';
    const dir = folder({
      'logs/master.log': file('master->app#2', '1/2', 0) + death,
      'logs/app.log': file('app#2<-master', '2/1', 0.001),
    });
    const live = await collector();
    const running = service(dir, { ...live.env, NODE_OPTIONS: '--max-old-space-size=150' }, 'logs');
    await waitFor(() => live.spans.at(-1)?.name === 'finding worker-died');
    await running.stop();
    expect([
      live.spans.length,
      live.spans.filter((span) => span.attributes['ipc.status'] === 'delivered').length,
    ]).toEqual([count * 2 + 2, count * 2]);
  });
});
