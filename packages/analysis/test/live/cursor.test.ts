import { expect, test } from 'vitest';
import { Cursor } from '../../src/live/cursor';
import { Unread } from '../../src/trace/model';
import { sentMessages } from '../files';

/** Returns each line as its message number, in parentheses if it is only context from before a bookmark. */
function readWith(bookmarks, text, name = 'a.log') {
  const lines = [];
  const onLine = ({ line, chunkStart }) => lines.push(chunkStart ? `${line.number}` : `(${line.number})`);
  const bytes = Buffer.from(text);
  const cursor = new Cursor(name, bytes, { unread: new Unread(), bookmarks: () => bookmarks, onLine });
  cursor.push(bytes.subarray(cursor.position));
  return { lines: lines.join(' '), bookmark: cursor.bookmarkAt() };
}

test('a bookmark is at the end of the last complete line', () => {
  const complete = sentMessages(1, 2);
  const { lines, bookmark } = readWith([], complete + sentMessages(3, 3).slice(0, 30));
  expect([lines, bookmark]).toMatchObject(['1 2', { position: complete.length, lineNumber: 2 }]);
});

test('a log resumes at its bookmark under any name, and the lines before it are only context', () => {
  const { bookmark } = readWith([], sentMessages(1, 2));
  expect(readWith([bookmark], sentMessages(1, 4), 'a.log.1')).toMatchObject({
    lines: '(1) (2) 3 4',
    bookmark: { lineNumber: 4 },
  });
});

test('a new log under the same name starts from its beginning', () => {
  const { bookmark } = readWith([], sentMessages(1, 2));
  expect(readWith([bookmark], sentMessages(5, 7)).lines).toBe('5 6 7');
});
