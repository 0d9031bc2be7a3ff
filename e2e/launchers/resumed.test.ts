import { expect, onTestFinished, test } from 'vitest';
import { findingWhen, launch, logHas } from '../helpers/run.ts';

test('a master that handles SIGQUIT and keeps running still reports an outage', async () => {
  const running = launch(
    {
      async main({ forkWorker, once }) {
        const worker = forkWorker();
        process.on('SIGQUIT', () => worker.send('crash'));
        setInterval(() => {}, 1000);
        await once(worker, 'listening');
        process._kill(process.pid, 3);
      },
      worker() {
        require('node:http').createServer().listen(0, '127.0.0.1');
        process.on('message', () => process.exit(1));
      },
    },
    { env: { IPC_TRACE_PULSE_MS: '500' } },
  );
  onTestFinished(running.kill);
  await logHas(running.log, /event=outage /);
  expect(await findingWhen(running.log, ({ kind }) => kind === 'not-listening')).toMatchObject({ ongoing: true });
});
