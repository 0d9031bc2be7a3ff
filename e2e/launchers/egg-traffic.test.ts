// Egg's scheduled tasks, cluster-client and reloads. Each test has a healthy phase, and then a failing one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { examine } from '../../packages/analysis/test/tester.ts';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { startTraffic } from '../helpers/egg-traffic.ts';
import { E2E, rows, textOf } from '../helpers/run.ts';
import { EGGS } from '../helpers/service.ts';

const VARIANTS = ['egg2', ...EGGS.flatMap((egg) => (egg === 'egg3' ? egg : [egg, `${egg} esm`]))];
const THROWING_LINE =
  textOf(join(E2E, 'fixtures/egg-traffic/traffic.cjs'))
    .split('\n')
    .findIndex((line) => line.endsWith('// throws')) + 1;

const isOngoing = ({ ongoing }) => ongoing;
const linesIn = (text) => text.split('\n').slice(0, -1);
const doubledIn = (lines) => examine(lines).findings.filter(({ kind }) => kind === 'schedule-doubled');
const doubled = (...services) => doubledIn(services.map((service) => service.text()).flatMap(linesIn));

describe.concurrent.each(VARIANTS)('%s', (variant) => {
  test('tasks and invokes are calls, and their problems are reported', async (context) => {
    const { expect } = context;
    const catchesListeners = variant.startsWith('egg4');
    const service = await startTraffic(variant, context, {
      env: catchesListeners ? { LISTENS: variant.endsWith('esm') ? 'rejects' : 'throws' } : {},
    });
    expect(await service.get('/listGroups')).toBe('["a-private-result"]');
    expect(await service.get('/remove')).toBe('Error');
    await service.until(() => /call=error id=\w+ of=app\/schedule\/import_prices/.test(service.text()));
    await service.beats(4);
    expectQuietAtEveryCut(service.textSinceUp());
    expect(service.findingsExceptSlowStart()).toEqual([]);

    service.startFailing();
    expect(await service.get('/getConfig')).toBe('ResponseTimeoutError');
    await service.finding('unanswered-call', ({ summary }) => /RegistryClient\.getConfig .* gave up/.test(summary));
    // The call is overdue for too short a time to be seen by polling.
    const [whileOpen] = service.text().split(' event=gave-up');
    expect(examine(linesIn(whileOpen)).findings.find(({ kind }) => kind === 'unanswered-call')).toMatchObject({
      ongoing: true,
      summary: expect.stringContaining('getConfig'),
    });
    expect((await service.finding('schedule-overlap', isOngoing)).summary).toContain('send_digest.js');
    expect((await service.finding('schedule-failed', isOngoing)).summary).toContain('import_prices.js');
    if (catchesListeners) {
      expect(await service.finding('listener-failed')).toMatchObject({
        summary: expect.stringMatching(/stock:check failed with RangeError/),
        location: { function: expect.stringContaining('checkStock'), line: THROWING_LINE },
      });
    }
    await service.beats(3);
    expectSameAtEveryCut(service.text(), 'schedule-overlap');
    expect(service.alarms()).toHaveLength(catchesListeners ? 4 : 3);

    const calls = await rows('calls', service.log);
    const kinds = calls.map(({ protocol, name, outcome, open }) => `${protocol} ${name} ${open ? 'open' : outcome}`);
    expect(kinds).toEqual(
      expect.arrayContaining([
        'cluster-client QueueClient.enqueue ok',
        'cluster-client RegistryClient.listGroups ok',
        'cluster-client RegistryClient.remove error',
        'cluster-client RegistryClient.getConfig unanswered',
        'egg-schedule app/schedule/send_digest.js ok',
        'egg-schedule app/schedule/send_digest.js open',
        'egg-schedule app/schedule/import_prices.js error',
        'egg-schedule app/schedule/refresh_cache.js ok',
      ]),
    );
    expect(calls.find(({ name }) => name.endsWith('send_digest.js')).durationMs).toBeGreaterThan(25);
    expect(service.text()).toContain(`"key":"${service.dir}/app/schedule/send_digest.js"`);
    expect(service.text()).not.toContain('a-private');
  });

  test('a follower without a leader', async (context) => {
    const service = await startTraffic(variant, context, { env: { NO_LEADER: '1' }, isUp: /followers=/ });
    const { summary } = await service.finding('leader-missing', ({ count }) => count === 2);
    context.expect(summary).toMatch(/no leader for QueueClient\. .* agent\.js must create it/);
  });

  test('two edits are healthy, and a worker that writes into a watched folder is not', async (context) => {
    const env = { EGG_SERVER_ENV: 'local', NODE_ENV: 'development', WRITES: '1', OPTIONS: '{"workers":1}' };
    const service = await startTraffic(variant, context, { env, isUp: /\[app#\d+\] event=alive .* listening=/ });
    const listeners = () => new Set(service.text().match(/\[app#\d+\](?= event=alive .* listening=)/g)).size;
    async function edit() {
      const before = listeners();
      writeFileSync(join(service.dir, 'app/notes.js'), `// ${before}`);
      await service.until(() => listeners() > before);
    }
    await edit();
    await edit();
    await service.beats(3);
    context.expect(service.alarms()).toEqual([]);
    service.startFailing();
    await edit();
    await service.finding(
      'frequent-restarts',
      ({ cause, summary }) => cause === 'file-change' && summary.includes('api-docs.json'),
    );
  });
});

test.concurrent.for(EGGS)('%s: a second master of the same app doubles its tasks', async (egg, context) => {
  const env = { OPTIONS: '{"workers":1}' };
  const start = (dir) => startTraffic(egg, context, { env, dir, isUp: / fired=/ });
  const [old, otherApp] = [await start(), await start()];
  await otherApp.beats(4);
  context.expect(doubled(old, otherApp)).toEqual([]);
  await otherApp.stop();
  const restarted = await start(otherApp.dir);
  await restarted.beats(4);
  context.expect(doubled(otherApp, restarted)).toEqual([]);
  await restarted.stop();

  const recent = await start(old.dir);
  await old.until(() => doubled(old, recent).some(({ summary }) => summary.includes('send_digest.js')));
  // Both logs are read at the same moment. One that ends a second before the other would count as that of an ended run.
  const lastBeats = [old.text(), recent.text()].flatMap((text) =>
    linesIn(text)
      .filter((line) => line.includes('[master] event=alive'))
      .slice(-3),
  );
  context.expect(doubledIn(lastBeats)).toMatchObject([{ ongoing: true }]);
});
