import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Tails } from '../../src/live/tails';
import { Unread } from '../../src/trace/model';
import { directoryWith, sentMessages } from '../files';
import { EPOCH } from '../tester';

function follow(files, { path = '', rotatedSinceMs = Infinity } = {}) {
  const directory = directoryWith(files);
  const numbers = [];
  const onLine = ({ line }) => numbers.push(line.number);
  const reader = { unread: new Unread(), bookmarks: () => [], onLine, begins() {}, ends() {} };
  const tails = new Tails([join(directory, path)], reader, rotatedSinceMs);
  onTestFinished(() => tails.close());
  return {
    tails,
    log: join(directory, 'a.log'),
    /** The numbers of the messages that are new. */
    read: async () => (await tails.read(Infinity), numbers.splice(0).sort((a, b) => a - b)),
  };
}

test('a line is read once it is complete', async () => {
  const [first, second] = [sentMessages(1, 1), sentMessages(2, 2)];
  const { log, read } = follow({ 'a.log': first + second.slice(0, 40) });
  expect([await read(), await read()]).toEqual([[1], []]);
  appendFileSync(log, second.slice(40));
  expect(await read()).toEqual([2]);
});

test('after a rename, both the old file and the new one are read', async () => {
  const { log, read } = follow({ 'a.log': sentMessages(1, 2) }, { path: 'a.log' });
  await read();
  renameSync(log, `${log}.1`);
  appendFileSync(`${log}.1`, sentMessages(3, 3));
  expect(await read()).toEqual([3]);
  writeFileSync(log, sentMessages(4, 5));
  expect(await read()).toEqual([4, 5]);
});

test('a truncated file is read from its start, even if it has grown past the old position', async () => {
  const { log, read } = follow({ 'a.log': sentMessages(1, 2) });
  await read();
  writeFileSync(log, sentMessages(3, 6));
  expect(await read()).toEqual([3, 4, 5, 6]);
});

test.each([
  [0, [1, 2]],
  [Infinity, [2]],
])('with rotated files since %d, it reads %j', async (rotatedSinceMs, expected) => {
  const files = { 'a.log.1': sentMessages(1, 1), 'a.log': sentMessages(2, 2), 'b.log': sentMessages(3, 3) };
  expect(await follow(files, { path: 'a.log', rotatedSinceMs }).read()).toEqual(expected);
});

test('the file that is furthest behind is read first, and its time is how far all files are read', async () => {
  const { tails } = follow({ 'a.log': sentMessages(5001, 8000), 'b.log': sentMessages(1, 3000) });
  const seconds = async () => (await tails.read(2)) / 1e6 - EPOCH;
  const [first, second] = [await seconds(), await seconds()];
  expect(second / first).toBeGreaterThan(2.5);
  expect(second).toBeLessThan(3000);
});
