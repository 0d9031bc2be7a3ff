// Logs that do not fit in the heap.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { LOGS } from '../helpers/generated-logs.js';
import { cli, folder, jsonRows, textOf } from '../helpers/run.ts';

const env = { NODE_OPTIONS: '--max-old-space-size=32' };
const DEATHS = 4500;
let log;
beforeAll(() => void (log = join(folder({ 'a.log': LOGS.deaths(DEATHS) }), 'a.log')));

test.concurrent.for([['doctor'], ['report', '-o', '-']])('%s stops with advice', async (command) => {
  expect(await cli([...command, log], { env })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^ipc-trace: the logs do not fit in a heap of 32\.0 MiB.* --since 1h.*\n$/),
  });
});

test.concurrent('with --since, the lines around that period give its findings', async () => {
  const { stdout, stderr } = await cli(['doctor', log, '--since', '12m', '--json'], { env });
  expect(stderr).toMatch(/only the lines from .* were read/);
  const deaths = jsonRows(stdout).filter(({ kind }) => kind === 'worker-died');
  expect(deaths.map(({ process }) => process)).toEqual([-1, 0, 1].map((offset) => `app#${DEATHS + offset}`));
});

test.concurrent('a relative --until counts back from the end of all lines', async () => {
  const { stdout } = await cli(['doctor', log, '--since', '62m', '--until', '58m', '--json'], { env });
  expect(jsonRows(stdout)).toMatchObject([{ kind: 'worker-died', process: `app#${DEATHS + 1 - 12}` }]);
});

test.concurrent('standard input cannot be read twice, and the advice says so', async () => {
  const input = textOf(log);
  const { code, stderr } = await cli(['doctor', '-', '--since', '12m'], { env, input });
  expect([code, stderr]).toEqual([2, expect.stringContaining('Save them to a file')]);
});
