import { expect, test } from 'vitest';
import { decoderFor } from '../../src/input/bytes';
import { LineSplitter, MAX_LINE_BYTES } from '../../src/input/line-splitter';

/** A line without a newline ends in `!`, and a line that is too long is given as its length. */
function split(...chunks) {
  const lines = [];
  const splitter = new LineSplitter({
    line: (text, number, isTerminated) => lines.push(`${number}:${text}${isTerminated ? '' : '!'}`),
    longLine(number) {
      let length = 0;
      return { push: (bytes) => (length += bytes.length), end: () => lines.push(`${number}:${length} bytes`) };
    },
  });
  for (const chunk of chunks) splitter.push(Buffer.from(chunk));
  splitter.end();
  return lines;
}

test('the lines are the same wherever a chunk ends, even inside a character', () => {
  const bytes = Buffer.from('one\n绿茶\n\nlast');
  for (let at = 0; at <= bytes.length; at++)
    expect(split(bytes.subarray(0, at), bytes.subarray(at))).toEqual(['1:one', '2:绿茶', '3:', '4:last!']);
});

test.each([
  ['bare carriage returns', ['a\rb\rc'], ['1:a', '2:b', '3:c!']],
  ['the NUL bytes that copytruncate leaves', ['\0\0\0', '\0a\n'], ['1:a']],
  [
    'GBK between lines of UTF-8',
    [[...Buffer.from('茶\n'), 0xb2, 0xe8, 10, ...Buffer.from('茶\n')]],
    ['1:茶', '2:茶', '3:茶'],
  ],
])('it reads %s', (_, chunks, expected) => {
  expect(split(...chunks)).toEqual(expected);
});

test('a line above the limit is passed on in pieces, and the next line keeps its number', () => {
  const full = 'x'.repeat(MAX_LINE_BYTES);
  expect(split(full, '\nnext\n').map((line) => line.length)).toEqual([MAX_LINE_BYTES + 2, 6]);
  expect(split(full, 'x\nnext\n')).toEqual([`1:${MAX_LINE_BYTES + 1} bytes`, '2:next']);
});

test.each([
  ['little-endian with a byte order mark', Buffer.from('\ufeffab茶\n', 'utf16le')],
  ['little-endian without one', Buffer.from('ab茶\n', 'utf16le')],
  ['big-endian', Buffer.from('ab茶\n', 'utf16le').swap16()],
])('UTF-16 is decoded across chunks: %s', (_, bytes) => {
  const decode = decoderFor(bytes);
  expect(split(decode(bytes.subarray(0, 5)), decode(bytes.subarray(5)))).toEqual(['1:ab茶']);
});
