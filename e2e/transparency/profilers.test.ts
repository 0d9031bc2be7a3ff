// The tracer's profiles never disturb a debugger or another profiler.
import { describe, test } from 'vitest';
import { launch, trace } from '../helpers/run.ts';

const env = { EGG_CLUSTER_IPC_LOG_STACKS: '1', IPC_TRACE_PULSE_MS: '250' };
const profilesIn = (lines) => lines.flatMap(({ event, fields }) => (event === 'profile' ? fields.kind : []));

/** `input` names the tool that the worker uses while it is overloaded or leaks. */
const roles = {
  main: ({ forkWorker }) => forkWorker(),
  async worker({ input, say, fs, log, until }) {
    const inspector = require('node:inspector');
    const { post: original } = inspector.Session.prototype;
    const session = new (require('node:inspector/promises').Session)();
    const text = () => fs.readFileSync(log, 'utf8');
    const heartbeats = () => text().match(/\[app#\d+\] event=alive/g)?.length ?? 0;
    const moreHeartbeats = (count, from = heartbeats()) => until(() => heartbeats() >= from + count);
    const kept = [];
    const leak = () => setInterval(() => kept.push(Array(2 ** 17).fill(0.5)), 25);
    function overload() {
      require('node:net').createServer().listen(0, '127.0.0.1');
      setInterval(() => {
        for (const end = Date.now() + 130; Date.now() < end;);
      }, 100);
    }
    const tools = {
      async debugger() {
        inspector.open(0, '127.0.0.1');
        overload();
        await moreHeartbeats(6);
        inspector.close();
      },
      async coverage() {
        await session.post('Profiler.enable');
        await session.post('Profiler.startPreciseCoverage', { callCount: true });
        overload();
        await until(() => text().includes('event=profile'));
        const counted = require('node:vm').runInThisContext('(function counted() {})', { filename: '/counted.js' });
        for (let count = 0; count < 3; count++) counted();
        const { result } = await session.post('Profiler.takePreciseCoverage');
        return result.find(({ url }) => url.endsWith('/counted.js')).functions[1].ranges[0].count;
      },
      async sampling(isLate) {
        leak();
        if (isLate) await until(() => inspector.Session.prototype.post !== original);
        await session.post('HeapProfiler.startSampling');
        await moreHeartbeats(isLate ? 4 : 9);
        return (await session.post('HeapProfiler.stopSampling')).profile.samples.length > 0;
      },
      lateSampling: () => tools.sampling(true),
    };
    session.connect();
    say(await tools[input]());
    process.exit();
  },
};

describe.concurrent('with stacks on', () => {
  test.for(['sampling', 'lateSampling'])("the application's heap profile is intact: %s", async (input, { expect }) => {
    const { said, lines } = await trace(roles, { input, env });
    expect([said, profilesIn(lines).includes('heap')]).toEqual([[true], false]);
  });

  test('code coverage keeps counting after a CPU profile', async ({ expect }) => {
    const { said, lines } = await trace(roles, { input: 'coverage', env });
    expect([said, profilesIn(lines)[0]]).toEqual([[3], 'cpu']);
  });

  test('no profile is taken while a debugger can attach', async ({ expect }) => {
    const { code, lines } = await launch(roles, { input: 'debugger', env }).done;
    expect([code, profilesIn(lines)]).toEqual([0, []]);
  });
});
