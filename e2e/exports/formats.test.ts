import { appendFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { collector } from '../helpers/collector.ts';
import { CLI, cli, folder, freePort, rows, start, textOf, waitFor } from '../helpers/run.ts';
import { linesOf } from '../../packages/analysis/test/tester.ts';
import { SAMPLE, SAMPLE_LINES } from '../helpers/sample.ts';

const [PRODUCER, CONSUMER, ERROR] = [4, 5, 2];
const manyRuns = (count) =>
  Array.from({ length: count }, (_, run) => SAMPLE_LINES.join('\n').replace(/ (ch|via)=/g, ` $1=${run}`)).join('\n');

test('perfetto has a track for each process, an arrow for each delivered message, slices for calls and instants for the rest', async () => {
  const cwd = folder();
  expect((await cli(['export', SAMPLE, '--format', 'perfetto', '-o', 'trace.json'], { cwd })).code).toBe(0);
  const text = textOf(join(cwd, 'trace.json'));
  const { traceEvents: events } = JSON.parse(text);
  const names = (filter) => events.filter(filter).map((event) => event.name);
  const tracks = new Map(
    events.filter((event) => event.name === 'process_name').map((event) => [event.pid, event.args.name]),
  );
  expect([...tracks.values()]).toEqual(['master', expect.stringMatching(/^app#/), expect.stringMatching(/^app#/)]);

  const arrows = events
    .filter((event) => event.ph === 's')
    .map((from) => {
      const to = events.find((event) => event.ph === 'f' && event.id === from.id);
      for (const end of [from, to])
        expect(events.some(({ ph, pid, ts }) => ph === 'X' && pid === end.pid && ts === end.ts)).toBe(true);
      return [tracks.get(from.pid), tracks.get(to.pid), (to.ts - from.ts) / 1000];
    });
  const delivered = (await rows('read', SAMPLE)).filter((row) => typeof row.latencyMs === 'number');
  expect(arrows).toEqual(delivered.map((row) => [row.from, row.to, row.latencyMs]));
  expect(names((event) => event.cat === 'call' && event.dur > 0)).toEqual(['price', 'refund', 'hang']);
  expect(names((event) => event.ph === 'i')).toEqual(
    expect.arrayContaining(['fork', 'exit', 'worker-died', 'stalled']),
  );
  expect(text).not.toContain('绿茶');
});

test('perfetto has a finding that doctor lists under its cause', async () => {
  const lines = linesOf('5 master~app#2 exit code=1 lived=5000\n6 master->app#2 job dropped=channel-closed');
  const { stdout } = await cli(['export', '-', '--format', 'perfetto'], { input: `${lines.join('\n')}\n` });
  expect(JSON.parse(stdout).traceEvents.flatMap(({ cat, name }) => (cat === 'finding' ? name : []))).toEqual([
    'worker-died',
    'message-dropped',
  ]);
});

describe('otlp', () => {
  const send = (env, ...args) => cli(['export', '--format', 'otlp', ...args], { env });

  test('a producer and a consumer for each message, one trace for a call or a relay, and faults as errors', async () => {
    const { spans, requests, env } = await collector();
    const result = await send({ ...env, OTEL_SERVICE_NAME: 'shop', OTEL_EXPORTER_OTLP_HEADERS: 'x-team=web' }, SAMPLE);
    expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining(`sent ${spans.length} spans`) });
    expect(requests[0]).toMatchObject({ url: '/v1/traces', headers: { 'x-team': 'web' } });
    const named = (action) => spans.filter((span) => span.attributes['messaging.destination.name'] === action);

    const [producer, consumer] = named('order:new');
    const [row] = await rows('read', SAMPLE, '--action', 'order:new');
    expect(producer).toMatchObject({
      name: 'send order:new',
      kind: PRODUCER,
      resource: { 'service.name': 'shop', 'host.name': hostname() },
    });
    expect(consumer).toMatchObject({
      kind: CONSUMER,
      traceId: producer.traceId,
      parentSpanId: producer.spanId,
      resource: { 'process.pid': Number(row.to.slice(4)) },
    });
    expect(Number(BigInt(consumer.startTimeUnixNano) - BigInt(producer.startTimeUnixNano)) / 1e6).toBe(row.latencyMs);

    expect(named('price').map((span) => span.traceId)).toEqual(Array(4).fill(named('price')[0].traceId));
    const hops = spans.filter((span) =>
      named('done').some((other) => other.traceId === span.traceId && other.kind === PRODUCER && other.parentSpanId),
    );
    expect([hops.length, new Set(hops.map((span) => span.resource['process.pid'])).size]).toEqual([4, 3]);
    const failed = new Set(spans.filter((span) => span.status.code === ERROR).map((span) => span.name.split(' ')[1]));
    expect(failed).toEqual(new Set(['refund', 'hang', 'late', 'mangled', 'large', 'blocked', 'uncaught', 'exit']));
    expect(new Set(spans.map((span) => span.spanId)).size).toBe(spans.length);
    expect(JSON.stringify(spans)).not.toContain('绿茶');
  });

  test('payloads when asked for, as protobuf too', async () => {
    const { requests, env } = await collector();
    expect((await send({ ...env, OTEL_EXPORTER_OTLP_PROTOCOL: 'http/protobuf' }, SAMPLE, '--payloads')).code).toBe(0);
    expect(requests[0].headers['content-type']).toBe('application/x-protobuf');
    expect(requests[0].body.includes('绿茶')).toBe(true);
  });

  test("more spans than the SDK's queue holds all arrive", async () => {
    const [one, many] = await Promise.all([collector(), collector()]);
    await Promise.all([send(one.env, SAMPLE), send(many.env, folder({ 'a.log': manyRuns(30) }))]);
    expect(new Set(many.spans.map((span) => span.spanId)).size).toBe(one.spans.length * 30);
    expect(many.spans.length).toBeGreaterThan(2048);
  });

  test('--follow sends each span once', async () => {
    const [whole, live] = await Promise.all([collector(), collector()]);
    const log = join(folder({ 'a.log': `${SAMPLE_LINES.slice(0, 61).join('\n')}\n` }), 'a.log');
    const follower = start(process.execPath, [CLI, 'export', log, '--format', 'otlp', '--follow'], {
      env: { ...live.env, XDG_STATE_HOME: folder() },
    });
    await Promise.all([send(whole.env, SAMPLE), waitFor(() => live.spans.length > 0)]);
    appendFileSync(log, `${SAMPLE_LINES.slice(61).join('\n')}\n`);
    await waitFor(() => live.spans.some((span) => span.name === 'send crash'));
    follower.child.kill();
    expect((await follower.done).code).toBe(0);
    const ids = ({ spans }) => spans.map((span) => `${span.traceId} ${span.spanId}`).sort();
    expect(ids(live)).toEqual(ids(whole));
  });

  test.each([
    ['refuses', () => [401, {}], /did not accept the spans \(401/],
    [
      'rejects some',
      () => [200, { partialSuccess: { rejectedSpans: 3, errorMessage: 'too old' } }],
      /rejected some spans.*too old/,
    ],
  ])('a collector that %s is an error', async (_, answer, cause) => {
    expect(await send((await collector(answer)).env, SAMPLE)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(cause),
    });
  });

  test('a collector that is down is an error', async () => {
    const origin = `127.0.0.1:${await freePort()}`;
    const result = await send(
      { OTEL_EXPORTER_OTLP_ENDPOINT: `http://ada:hunter2@${origin}`, OTEL_EXPORTER_OTLP_TIMEOUT: '500' },
      SAMPLE,
    );
    expect(result).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(`collector at http://${origin} .*ECONNREFUSED`),
    });
    expect(result.stderr).not.toContain('hunter2');
  });
});
