// With EGG_CLUSTER_IPC_LOG_DATA=shape, payloads are logged as keys, types and sizes.
import { expect, test } from 'vitest';
import { trace } from '../helpers/run.ts';

test('a shape has no values in any line, except those that SHOW names', async () => {
  const { lines, text } = await trace(
    {
      main({ fork }) {
        const child = fork();
        child.send({ action: 'order', data: { orderId: 7, note: 'private' } });
        child.send('a private sentence');
        child.disconnect();
        child.send({ type: 'late', note: 'private' }, () => {});
      },
      child: () => process.on('message', () => {}),
    },
    { env: { EGG_CLUSTER_IPC_LOG_DATA: 'shape', EGG_CLUSTER_IPC_LOG_SHOW: '*Id' } },
  );
  expect(lines.find((line) => line.action === 'order').data).toBe('{"orderId":7,"note":"<string len=7>"}');
  expect(text).not.toContain('private');
});
