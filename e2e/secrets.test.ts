// Secrets that real processes get from their environment are in no line of either end.
import { expect, test } from 'vitest';
import { trace } from './helpers/run.js';

test('among thousands of variables, the secrets of the start and a new one are masked', async () => {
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
