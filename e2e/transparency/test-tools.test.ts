// Fake timers and `node --watch` do not notice the tracer.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REGISTER, folder, parseLines, start, textOf, trace, waitFor } from '../helpers/run.ts';

test("fake timers do not see the tracer's timer, and lines keep the real time", async () => {
  const { said, lines, text } = await trace({
    main({ fork, say }) {
      const clock = require('@sinonjs/fake-timers').install({ toNotFake: ['nextTick'] });
      fork().send('ping');
      say(clock.countTimers());
      clock.runAll();
    },
    child: () => process.on('message', () => process.disconnect()),
  });
  expect(said).toEqual([0]);
  expect(lines.every((line) => Math.abs(line.micros / 1000 - Date.now()) < 600_000)).toBe(true);
  expect(text).not.toMatch(/^19[67]/m);
});

test('under node --watch, logging causes no traffic', async () => {
  const cwd = folder({ 'main.cjs': 'console.log("done")' });
  const log = join(cwd, 'ipc.log');
  const running = start(process.execPath, ['-r', REGISTER, '--watch', 'main.cjs'], {
    cwd,
    env: { EGG_CLUSTER_IPC_LOG_FILE: log },
  });
  await waitFor(() => running.stdout.includes('Completed'));
  running.child.kill();
  await running.done;
  const sent = parseLines(textOf(log)).filter((line) => line.direction === 'sent');
  expect(sent.map((line) => line.data)).toEqual(sent.map(() => expect.stringContaining('main.cjs')));
  expect(sent.length).toBeGreaterThan(0);
});
