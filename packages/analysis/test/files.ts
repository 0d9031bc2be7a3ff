// Temporary files for the tests of input/ and live/.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { linesOf } from './tester';

/** A directory with these files, which is removed after the test. */
export function directoryWith(files = {}) {
  const directory = mkdtempSync(join(tmpdir(), 'ipc-trace-test-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
  return directory;
}

/** A log in which the master sends the messages with the numbers `first` to `last`, one each second. */
export function sentMessages(first, last) {
  const numbers = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return numbers.map((number) => `${linesOf(`${number} master->app#2 job n=${number}`)}\n`).join('');
}
