// The health of a service under each launcher. Each test has a healthy phase that looks similar, and then a failing one.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, test } from 'vitest';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { cli, rows } from '../helpers/run.ts';
import { LAUNCHERS, startService } from '../helpers/service.ts';

/** The shortest interval at which two heartbeats count as sustained. */
const env = { IPC_TRACE_PULSE_MS: '2000' };
const isOngoingWarning = ({ ongoing, severity }) => ongoing && severity === 'warning';

/** Repeats a request until the test ends. That also keeps its connection, and so its worker, the same. */
function keepDoing({ onTestFinished }, action, ms = 100) {
  const timer = setInterval(() => action().catch(() => {}), ms);
  onTestFinished(() => clearInterval(timer));
}

async function expectHealthy(service, beats) {
  await service.beats(beats);
  expectQuietAtEveryCut(service.textSinceUp());
}

describe.concurrent.each(LAUNCHERS)('%s', (launcher) => {
  test('long polls and a few errors are healthy, and hanging requests and failing workers are not', async (context) => {
    const { expect } = context;
    const service = await startService(launcher, context, { env });
    const agents = await service.connections();
    (await service.respond('/events')).on('error', () => {});
    const poll = () => service.get('/slow?ms=5000').then(poll, () => {});
    for (let count = 0; count < 6; count++) void poll();
    await service.get('/status?code=500', agents[0]);
    await service.get('/status?code=200', agents[0]);
    keepDoing(context, () => Promise.all(agents.map((agent) => service.get('/', agent))));
    await expectHealthy(service, 4);

    keepDoing(context, () => service.get('/hold'));
    await service.get('/status?code=500', agents[0]);
    const { cause } = await service.finding('worker-failing', isOngoingWarning);
    expect(cause).toBe(service.workers > 1 ? 'one-worker' : undefined);
    await service.finding('requests-hanging', isOngoingWarning);
    if (service.workers > 1) {
      await service.get('/status?code=503', agents[1]);
      await service.finding('worker-failing', (finding) => finding.cause === 'all-workers');
    }
    await service.beats(3);
    // This process sends the requests, and pauses while it or another test checks cuts. No worker fails in a pause.
    const text = await service.textWith('worker-failing', isOngoingWarning);
    expectSameAtEveryCut(text, 'requests-hanging');
    expectSameAtEveryCut(text, 'worker-failing');
    const oldest = (await rows('status', service.log)).map(({ oldestRequestMs }) => oldestRequestMs);
    expect(Math.max(...oldest)).toBeGreaterThan(6000);
  });

  test('short slices of work are healthy, and an overload is traced to its function', async (context) => {
    const { expect } = context;
    const service = await startService(launcher, context, { env });
    const [agent] = await service.connections();
    const pid = await service.get('/busy?ms=5', agent);
    keepDoing(context, () => service.get('/', agent), 1000);
    await expectHealthy(service, 3);

    await service.get('/busy?ms=250', agent);
    const { process } = await service.finding('overloaded', isOngoingWarning);
    expect(process.id).toBe(pid);
    expect(await cli(['set', pid, '--stacks', '--for', '5m'])).toMatchObject({ code: 0 });
    const { location } = await service.finding('overloaded', (finding) => finding.location);
    expect(location).toMatchObject({ function: 'renderInvoices', file: expect.stringMatching(/shop\.cjs$/) });
    expectSameAtEveryCut(service.text(), 'overloaded');
    const status = (await rows('status', service.log)).find((row) => row.pid === Number(pid));
    expect([status.loopUtilization > 0.85, status.loopDelayMs >= 200, status.cpu > 0]).toEqual([true, true, true]);
  });

  test('a cache is healthy, and a leak is traced to its function', async (context) => {
    const { expect } = context;
    const service = await startService(launcher, context, { app: { max_memory_restart: '900M' } });
    const [agent] = await service.connections();
    const pid = await service.get('/remember?count=8', agent);
    keepDoing(context, () => service.get('/', agent), 1000);
    await expectHealthy(service, 10);

    await cli(['set', pid, '--stacks']);
    await service.get('/remember?count=200', agent);
    const finding = await service.finding('memory-growth', (each) => isOngoingWarning(each) && each.location);
    expect(finding).toMatchObject({ cause: 'heap', location: { file: expect.stringMatching(/shop\.cjs$/) } });
    if (launcher.startsWith('pm2')) expect(finding.summary).toContain('max_memory_restart of 900.0 MiB');
    await service.beats(6);
    expectSameAtEveryCut(service.text(), 'memory-growth', 8);
  });

  test.skipIf(!['plain', 'pm2 cluster', 'egg4'].includes(launcher))(
    'two workers on one CPU are healthy only while they are idle',
    async (context) => {
      // Three such intervals are the 20 s that this finding always needs.
      const service = await startService(launcher, context, { env: { IPC_TRACE_PULSE_MS: '7000' } });
      const agents = await service.connections();
      const [cpu] = /(?<=^Cpus_allowed_list:\s+)\d+/m.exec(readFileSync('/proc/self/status', 'utf8'));
      for (const agent of agents) execFileSync('taskset', ['-a', '-c', '-p', cpu, await service.get('/', agent)]);
      keepDoing(context, () => Promise.all(agents.map((agent) => service.get('/', agent))));
      await service.beats(1);
      context.expect(service.findings().filter(isOngoingWarning)).toEqual([]);

      for (const agent of agents) await service.get('/busy?ms=5', agent);
      const { summary, cause } = await service.finding('cpu-starved', isOngoingWarning);
      context
        .expect([summary, cause])
        .toEqual([context.expect.stringContaining('2 workers share 1 usable CPU'), 'too-many-workers']);
      await service.beats(1);
      expectSameAtEveryCut(service.text(), 'cpu-starved');
    },
  );
});
