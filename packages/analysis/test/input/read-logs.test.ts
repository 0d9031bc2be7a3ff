import { join, relative } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { expect, test } from 'vitest';
import { InputError, Trace, readLogs } from '../../src/index';
import { findFiles } from '../../src/input/find-files';
import { directoryWith, sentMessages } from '../files';

const read = (files) => readLogs([directoryWith(files)], new Trace(false));

function tarOf(files) {
  const archive = pack();
  for (const [name, content] of Object.entries(files)) archive.entry({ name }, content);
  archive.finalize();
  return buffer(archive);
}

test('a directory gives its logs, also in hidden directories, but no source code or dependencies', () => {
  const names = ['a.log', '.pm2/logs/b.log', '.hidden', 'app.js', 'README.md', 'node_modules/x/c.log'];
  const directory = directoryWith(Object.fromEntries(names.map((name) => [name, ''])));
  const found = findFiles([directory, join(directory, '*.log')]);
  expect(found.map((file) => relative(directory, file))).toEqual(['.pm2/logs/b.log', 'a.log']);
});

test.each([
  ['missing.log', /cannot read .*missing\.log: no such file/],
  ['*.txt', /no file matches .*\*\.txt/],
])('the path %s is an error that names it', (name, message) => {
  expect(() => findFiles([join(directoryWith(), name)])).toThrow(message);
});

test('nested archives are read, and a line that is in two files counts once', async () => {
  const tar = await tarOf({ 'a.log': sentMessages(1, 3), 'old/a.log.1.gz': gzipSync(sentMessages(3, 5)) });
  const trace = await read({ 'logs.tgz': gzipSync(tar) });
  expect(trace.messageCount).toBe(5);
  expect(trace.files.map((file) => file.split('logs.tgz')[1])).toEqual(['/a.log', '/old/a.log.1.gz']);
});

test('a gzip file with a wrong checksum gives all its lines, and is reported', async () => {
  const damaged = gzipSync(sentMessages(1, 200));
  damaged[damaged.length - 6] ^= 0xff;
  const { messageCount, unread } = await read({ 'a.log.gz': damaged });
  expect([messageCount, unread.refusals]).toEqual([200, [expect.stringContaining('gzip data is damaged')]]);
});

test('an unsupported file is reported with the command that unpacks it, and the others are read', async () => {
  const { messageCount, unread } = await read({
    'a.xz': Buffer.from('fd377a585a00', 'hex'),
    'b.log': sentMessages(1, 2),
  });
  expect([messageCount, unread.refusals]).toEqual([2, [expect.stringMatching(/xz -dc .*a\.xz$/)]]);
});

test.each([
  [{}, /no log files/],
  [{ 'a.log': 'other output\n' }, /no trace lines/],
  [{ 'a.log': sentMessages(1, 1).replace('ipc=1', 'ipc=2') }, /newer ipc-trace/],
  [{ 'a.gz': [1, 2, 3, 4, 5, 6].reduce((bytes) => gzipSync(bytes), sentMessages(1, 1)) }, /past the limit of 5/],
])('input without a readable trace line is an error that says why (%#)', async (files, message) => {
  const error = await read(files).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
