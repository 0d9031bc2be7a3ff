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

test.skipIf(process.platform !== 'linux')('the thread that takes stacks does not keep a rotated log open', async () => {
  const { said } = await trace(
    {
      async main({ forkWorker, once, fs, log, until, say }) {
        const worker = forkWorker();
        await once(worker, 'message');
        await once(worker.send('block') && worker, 'message');
        say(fs.readFileSync(log, 'utf8').includes('event=blocking'));
        fs.unlinkSync(log);
        const fds = `/proc/${worker.process.pid}/fd`;
        const holds = (fd) => fs.existsSync(`${fds}/${fd}`) && fs.readlinkSync(`${fds}/${fd}`).endsWith('(deleted)');
        await until(() => !fs.readdirSync(fds).some(holds));
        worker.disconnect();
      },
      worker({ fs, log, block }) {
        process.on('message', () => {
          while (!fs.readFileSync(log, 'utf8').includes('event=blocking')) block(50);
          process.send('done');
        });
        process.send('up');
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_STACKS: '1' } },
  );
  expect(said).toEqual([true]);
});
