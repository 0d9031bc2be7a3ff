// Incidents of a service under each launcher. Each test has a healthy phase, and then a failing one.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { describe, test } from 'vitest';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { rows } from '../helpers/run.ts';
import { LAUNCHERS, SOCKET_IO, startService } from '../helpers/service.ts';

const total = (items, field) => items.reduce((sum, item) => sum + item[field], 0);
const isOngoing = ({ ongoing }) => ongoing;

describe.concurrent.each(LAUNCHERS)('%s', (launcher) => {
  test('status, and then uneven load, misrouted sessions, descriptors and an outage', async (context) => {
    const { expect } = context;
    const service = await startService(launcher, context, { env: { SOCKET_IO } });
    const connect = (transport) =>
      io(`http://127.0.0.1:${service.port}`, {
        transports: [transport],
        reconnectionDelay: 50,
        reconnectionDelayMax: 50,
      });
    for (let count = 0; count < 120; count++) await service.get('/');
    (await service.respond('/events')).on('error', () => {});
    const webSocket = connect('websocket');
    await once(webSocket, 'connect');
    await service.beats(3);
    expectQuietAtEveryCut(service.textSinceUp());
    const workers = (await rows('status', service.log)).filter((row) => row.process.startsWith('app#'));
    expect([workers.length, total(workers, 'requests'), total(workers, 'openRequests')]).toEqual([
      service.workers,
      120,
      1,
    ]);
    expect(workers[0]).toMatchObject({ listening: [`127.0.0.1:${service.port}`], descriptorLimit: 400, restarts: 0 });
    webSocket.close();

    const [busy] = await service.connections();
    for (let count = 0; count < 300; count++) await service.get('/', busy);
    // The poller's requests go to all workers, and would even out the load.
    if (service.workers > 1)
      expect((await service.finding('uneven-load')).summary).toMatch(/Kept-alive connections are the reason/);
    const poller = connect('polling');
    context.onTestFinished(() => poller.close());
    if (service.workers > 1) {
      await service.finding('session-misrouted', isOngoing);
      await service.beats(2);
      expectSameAtEveryCut(service.text(), 'session-misrouted');
    } else {
      await service.get('/socket.io/?EIO=4&transport=polling&sid=stale');
      await service.beats(8);
      expect(service.alarms()).toEqual([]);
    }
    poller.close();
    expect(service.text()).not.toMatch(/sid=|EIO|socket\.io\//);

    const agents = await service.connections();
    await service.get('/leak', agents[0]);
    await service.finding('descriptors-high', isOngoing);
    for (const agent of agents) await service.get('/close', agent);
    expect((await service.finding('not-listening', isOngoing)).summary).toContain(`127.0.0.1:${service.port}`);
    await service.beats(1);
    expectSameAtEveryCut(service.text(), 'not-listening');
    expectSameAtEveryCut(service.text(), 'descriptors-high');
    expect(
      service.findingsExceptSlowStart().flatMap(({ kind, summary }) => (kind === 'stalled' ? summary : [])),
    ).toEqual([]);
  });

  async function stopWith(context, path, options) {
    const service = await startService(launcher, context, options);
    const idle = await service.connections();
    const answers = [1, 2, 3].map(() => service.get(path).catch(({ code }) => code));
    await service.until(async () => total(await rows('status', service.log), 'openRequests') === 3);
    await service.stop();
    idle.forEach((agent) => agent.destroy());
    return { service, answers: await Promise.all(answers) };
  }

  test('a graceful shutdown within the limit is healthy', async (context) => {
    const { service, answers } = await stopWith(context, '/slow?ms=4800', {
      limit: 15_000,
      env: { DRAINS: '1', IPC_TRACE_PULSE_MS: launcher === 'plain' ? '1000' : '500' },
    });
    context.expect(answers).toEqual(Array(3).fill(context.expect.stringMatching(/^\d+$/)));
    expectQuietAtEveryCut(service.textSinceUp());
  });

  test('a shutdown that does not wait aborts the open requests', async (context) => {
    const { service } = await stopWith(context, '/hold');
    context
      .expect(service.alarms())
      .toMatchObject([
        { kind: 'requests-cut', count: 3, summary: context.expect.not.stringContaining('no final count') },
      ]);
  });

  test('a graceful shutdown that exceeds the limit is killed', async (context) => {
    const { service } = await stopWith(context, '/hold', { limit: 900, env: { DRAINS: '1' } });
    const setting = { egg: /0\.9 s .* EGG_APP_CLOSE_TIMEOUT/, pm2: /0\.9 s .* kill_timeout/, pla: /SIGKILL after/ }[
      launcher.slice(0, 3)
    ];
    context.expect(service.alarms()).toMatchObject([
      { kind: 'slow-shutdown', cause: 'kill-timeout', summary: context.expect.stringMatching(setting) },
      {
        kind: 'requests-cut',
        count: 3,
        summary: context.expect.stringMatching(launcher.startsWith('egg') ? /3 requests open/ : /no final count/),
      },
    ]);
  });

  test('two restarts are healthy, and more are frequent', async (context) => {
    const service = await startService(launcher, context);
    const restarts = async (count) => {
      const listeners = () => new Set(service.text().match(/\[app#\d+\](?= event=alive .* listening=)/g)).size;
      for (let done = 0; done < count; done++) {
        const before = listeners();
        await service.get('/exit');
        await service.until(() => listeners() > before);
      }
      await service.beats(3);
    };
    await restarts(2);
    context.expect(service.alarms().filter(({ kind }) => kind !== 'not-listening')).toEqual([]);
    await restarts(service.workers * 2 - 1);
    context.expect(await service.finding('frequent-restarts', isOngoing)).toMatchObject({ cause: undefined });
    expectSameAtEveryCut(service.text(), 'frequent-restarts');
  });

  test('a port that is in use is reported with the process that has it', async (context) => {
    const holder = createServer().listen(0, '127.0.0.1');
    context.onTestFinished(() => holder.close());
    await once(holder, 'listening');
    const { port } = holder.address();
    const service = await startService(launcher, context, { port, isUp: /event=listen-failed.* holder=/ });
    context
      .expect((await service.finding('listen-failed')).summary)
      .toMatch(`:${port}: EADDRINUSE. Process ${process.pid} holds`);
  });
});

describe.concurrent.each(['pm2 cluster', 'pm2 fork'])('%s shows why it restarts', (launcher) => {
  test('for memory', async (context) => {
    const service = await startService(launcher, context, {
      app: { max_memory_restart: '20M', instances: 1 },
      env: { PM2_WORKER_INTERVAL: '1200' },
      isUp: /event=fork/,
    });
    await service.finding(
      'frequent-restarts',
      ({ cause, summary }) => cause === 'memory-limit' && summary.includes('20 MiB'),
    );
  });

  test('for a file', async (context) => {
    const service = await startService(launcher, context, {
      app: { watch: ['data'], max_memory_restart: '1G' },
      files: { 'data/rates.json': '' },
    });
    const writer = setInterval(() => writeFileSync(join(service.dir, 'data/rates.json'), String(Date.now())), 1200);
    context.onTestFinished(() => clearInterval(writer));
    await service.finding(
      'frequent-restarts',
      ({ cause, summary }) => cause === 'file-change' && summary.includes('rates.json'),
    );
  });
});
