import { expect, test } from 'vitest';
import { launch } from '../helpers/run.ts';

const roles = {
  main({ fork }) {
    require('ipc-trace').defineProtocol({
      name: 'broken',
      decode: function brokenDecoder(message) {
        if (message === 'parse') JSON.parse(`x${process.env.DB_PASSWORD}`);
        throw new RangeError(`no entry for ${process.env.DB_PASSWORD}`);
      },
    });
    const child = fork();
    child.send('hello');
    child.send('parse');
    child.disconnect();
  },
  child() {
    // Without a listener it could exit before the sends, which would then fail with EPIPE.
    process.on('message', () => {});
  },
};
const env = { DB_PASSWORD: 'Zr8vQm2Lx7Tn4Kp9' };

test('NODE_DEBUG=ipc-trace prints the attached hooks and the ignored errors, without secrets', async () => {
  const { stderr, pid, code } = await launch(roles, { env: { ...env, NODE_DEBUG: 'ipc-trace' } }).done;
  expect(code, stderr).toBe(0);
  for (const hook of ['ChildProcess.spawn', 'ChildProcess.send', 'the diagnostics channel http.server.request.start'])
    expect(stderr).toContain(`IPC-TRACE ${pid}: attached to ${hook}\n`);
  expect(stderr).toContain('attached to process.send\n');
  expect(stderr).toMatch(/ignored RangeError: no entry for <redacted>\n {4}at .*brokenDecoder.*main\.cjs/);
  expect(stderr).toContain('ignored SyntaxError\n');
  expect(stderr).not.toContain('Zr8v');
});

test('without NODE_DEBUG, nothing is printed', async () => {
  expect(await launch(roles, { env }).done).toMatchObject({ code: 0, stderr: '' });
});
