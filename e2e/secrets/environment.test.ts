// Secrets that real processes get from their environment are in no line of either end.
import { expect, test } from 'vitest';
import { trace } from '../helpers/run.ts';

test.concurrent('among thousands of variables, the secrets of the start and a new one are masked', async ({
  expect,
}) => {
  const env = Object.fromEntries(
    Array.from({ length: 2000 }, (_, index) => [`SHOP_${index}_PORT`, 'tcp://10.0.0.1:80']),
  );
  const { text } = await trace(
    {
      main({ fork }) {
        const child = fork();
        child.send({ action: 'failed', data: `denied for ${process.env.DB_PASSWORD}` });
      },
      async child({ once }) {
        await once(process, 'message');
        process.env.PAYMENT_SECRET = 'Zr8vQm2Lx7Tn4Kp9';
        await new Promise((resolve) => setTimeout(resolve, 120));
        process.send({ action: 'late', data: `refused ${process.env.PAYMENT_SECRET}` });
      },
    },
    { env: { ...env, DB_PASSWORD: 'correct horse' } },
  );
  expect(text.match(/denied for [^"]*/g)).toEqual(Array(2).fill('denied for <redacted>'));
  expect(text).toMatch(/->parent\] action=late data="refused <redacted>"/);
});

test.concurrent.for([
  ['dotenv', '.env', `PROXY= \n # B="x\nAPI_SECRET: Zr8vQm2Lx7Tn4Kp9\nC="y"\n${'# padding\n'.repeat(50_000)}`],
  ['--env-file', 'shop.env', 'API_SECRET=Zr8vQm2Lx7Tn4Kp9\n'],
])("a secret that a child loads with %s is masked in the parent's line", async ([input, file, content], { expect }) => {
  const { text } = await trace(
    {
      main({ fork, input }) {
        fork({ execArgv: input === 'dotenv' ? [] : [input, 'shop.env'] }).on('message', () => {});
      },
      child() {
        require('dotenv').config({ quiet: true });
        process.send({ action: 'failed', data: `refused ${process.env.API_SECRET}` });
      },
    },
    { input, files: { [file]: content } },
  );
  expect(text).toContain('action=failed data="refused <redacted>"');
});

test.concurrent('a secret that is set before the first fork, and removed after it, stays masked', async ({
  expect,
}) => {
  const { text } = await trace({
    main({ fork }) {
      const secret = (process.env.DB_PASSWORD = 'Zr8vQm2Lx7Tn4Kp9');
      const child = fork({ env: {}, execArgv: [] });
      delete process.env.DB_PASSWORD;
      child.send({ action: 'failed', data: `denied for ${secret}` });
    },
    child: () => process.on('message', () => process.disconnect()),
  });
  expect(text).toContain('action=failed data="denied for <redacted>"');
});

test('a secret that only a worker loads, late, is in no line of either end', async () => {
  const { text } = await trace(
    {
      main({ forkWorker }) {
        const worker = forkWorker();
        worker.on('message', (message) => message.action && worker.disconnect());
      },
      worker() {
        process.send('up');
        process.loadEnvFile();
        process.send({ action: 'failed', data: `denied for ${process.env.DB_PASSWORD}` });
      },
    },
    { files: { '.env': 'DB_PASSWORD="correct horse"\n' } },
  );
  expect(text.match(/denied for [^"]*/g)).toEqual(Array(2).fill('denied for <redacted>'));
});
