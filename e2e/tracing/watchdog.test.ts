import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf, trace } from '../helpers/run.ts';

test('the stack of a block goes to the file that traceIpc has set since the start', async () => {
  const { dir, text } = await trace(
    {
      main({ fork }) {
        const child = fork();
        child.once('message', () => child.send('block'));
      },
      child({ fs, log, block }) {
        require('ipc-trace').traceIpc({ file: 'second.log' });
        const isLogged = () =>
          [log, 'second.log'].some((file) => fs.readFileSync(file, 'utf8').includes('event=blocking'));
        process.on('message', function buildReport() {
          while (!isLogged()) block(50);
          process.disconnect();
        });
        process.send('up');
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_STACKS: '1' } },
  );
  expect(textOf(join(dir, 'second.log'))).toMatch(/event=blocking .*buildReport/);
  expect(text).not.toContain('event=blocking');
});
