import { test } from 'vitest';
import { cli, faults, launch } from '../helpers/run.ts';

const FAILING = {
  main({ forkWorker }) {
    forkWorker({ silent: true });
  },
  worker() {
    throw new Error(`order 4711 failed at mysql://shop:hunter2@db\nwith ${process.env.API_TOKEN}`);
  },
};
const SECRET = { API_TOKEN: 'correct-horse-battery' };

test.concurrent("an error's message is not logged by default", async ({ expect }) => {
  const { text } = await launch(FAILING, { env: SECRET }).done;
  expect(text).toContain('event=uncaught');
  expect(text).not.toContain('order');
});

test.concurrent('with ERRORS=1 it is masked, and leaves the host only along with payloads', async ({ expect }) => {
  const { log, text } = await launch(FAILING, { env: { ...SECRET, EGG_CLUSTER_IPC_LOG_ERRORS: '1' } }).done;
  expect(text).not.toMatch(/hunter2|correct-horse/);
  expect((await faults(log))[0]).toMatchObject({
    errorMessage: expect.stringMatching(/^order 4711 failed at mysql:\/\/shop:<redacted>@db/),
    advice: expect.not.stringContaining('message is in'),
  });
  const output = async (...args) => (await cli([...args, log])).stdout;
  expect(await output('doctor')).toMatch(/message +order 4711/);
  expect(await output('export', '--format', 'perfetto', '--payloads')).toContain('order 4711');
  expect(await output('export', '--format', 'perfetto')).not.toContain('order 4711');
  expect(await output('report', '--no-payloads', '-o', '-')).not.toContain('order 4711');
});
