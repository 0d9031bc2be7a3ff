// A process without a parent's channel loads the tracer late, and is traced as if it had loaded it at the start.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REGISTER, folder, start, textOf } from '../helpers/run.ts';

test('the tracer loads with the first fork, and keeps the settings, secrets, folder and clock of the start', async () => {
  const cwd = folder({
    'elsewhere/empty': '',
    'main.cjs': `
      const isLoaded = () => Object.keys(require.cache).some((file) => file.endsWith('api.js'));
      if (process.send) process.once('message', () => process.disconnect());
      else {
        const before = isLoaded();
        const note = process.env.DB_PASSWORD;
        delete process.env.DB_PASSWORD;
        delete process.env.EGG_CLUSTER_IPC_LOG_FILE;
        process.chdir('elsewhere');
        Date.now = () => 0;
        require('node:child_process').fork(__filename, { silent: true }).send({ action: 'hello', data: { note } });
        console.log(before, isLoaded());
      }`,
  });
  const env = { EGG_CLUSTER_IPC_LOG_FILE: 'ipc.log', DB_PASSWORD: 'correct-horse-battery' };
  const { stdout } = await start(process.execPath, ['--require', REGISTER, 'main.cjs'], { cwd, env }).done;
  expect(stdout).toBe('false true\n');
  expect(textOf(join(cwd, 'ipc.log'))).toMatch(/action=hello data=\{"note":"<redacted>"\} .* n=1 t=\d{10}\./);
});
