import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineFormat, TAG, formatIpcMessage, parseIpcLine } from '../src/index';
import { maskText } from '../src/secrets/in-text';
import { stringText } from '../src/text';

fc.configureGlobal({ seed: 20_261_221, numRuns: 1000 });

const pieces = [
  ...' ipc=1 ch=x pids=1/2 n=9 t=1.000000| data=| +handle=<TCP>|\n|\r|\x1b[2J|\x9b|\u2028|\u202e|\ud800|😀|"|\\|%20|>|中'.split(
    '|',
  ),
  `${TAG} [a->b] action=`,
  'x'.repeat(90),
];
const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string()), { maxLength: 8 }).map((list) => list.join(''));
const anything = fc.anything({
  key: text,
  values: [text, fc.double(), fc.boolean(), fc.constant(null), fc.constant(undefined)],
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  maxDepth: 3,
  maxKeys: 5,
});
const message = fc.oneof(text, anything, fc.record({ action: text, data: anything }), fc.record({ type: text }));
const trailer = ' ipc=1 ch=run.1 pids=10/20 n=3 t=1700000000.000042';

test('any message gives one bounded, well-formed line without control characters', () => {
  fc.assert(
    fc.property(message, (value) => {
      const line = `${TAG} ${formatIpcMessage('master->app#20', value)}${trailer}`;
      expect(line).not.toMatch(/[\p{Cc}\u2028\u2029\u202e]/u);
      expect(line.isWellFormed()).toBe(true);
      expect(line.length).toBeLessThanOrEqual(2048);
    }),
  );
});

test('the parser reads back what the formatter wrote, and no payload imitates a trailer', () => {
  fc.assert(
    fc.property(message, (value) => {
      const body = formatIpcMessage('master->app#20', value);
      const read = parseIpcLine(`${TAG} ${body}${trailer}`);
      expect(read).toMatchObject({ channel: 'run.1', number: 3, micros: 1_700_000_000_000_042, handle: undefined });
      expect(`[master->app#20] action=${read.action}${read.data === undefined ? '' : ` data=${read.data}`}`).toBe(body);
      expect(parseIpcLine(`${TAG} ${body}`)?.version).toBeUndefined();
    }),
  );
});

test('formatting leaves the message as it was', () => {
  fc.assert(
    fc.property(fc.clone(anything, 2), ([value, copy]) => {
      formatIpcMessage('a->b', value);
      expect(value).toStrictEqual(copy);
    }),
  );
});

test('a small payload without secrets is written as JSON', () => {
  const word = fc.stringMatching(/^[b-d "\\\n中]{0,8}$/);
  fc.assert(
    fc.property(
      fc.object({ key: word, values: [word, fc.integer(), fc.constant(null)], maxDepth: 1, maxKeys: 4 }),
      (data) => {
        expect(formatIpcMessage('a->b', { action: 'x', data })).toBe(`[a->b] action=x data=${JSON.stringify(data)}`);
      },
    ),
  );
});

test('a secret under a secret key never shows, at any depth or in a JSON string', () => {
  const key = fc.mixedCase(fc.constantFrom('password', 'api_key', 'X-Auth-Token', 'private key', 'cookie'));
  const wrappers = [(inner) => [inner], (inner) => ({ inner }), (inner) => JSON.stringify(inner)];
  fc.assert(
    fc.property(key, text, fc.array(fc.constantFrom(...wrappers), { maxLength: 4 }), (name, around, layers) => {
      const value = layers.reduce((inner, layer) => layer(inner), { [name]: `${around}hunter2${around}` });
      expect(formatIpcMessage('a->b', value)).not.toContain('hunter2');
    }),
  );
});

test('the quick scan of a string misses nothing that masking would change', () => {
  const secrets = ['Bearer hunter2', '-----BEGIN PRIVATE KEY-----', 'token=1', 'a://b:c@d'];
  const piece = fc.oneof(
    fc.mixedCase(fc.constantFrom(...secrets)),
    fc.constantFrom(...secrets, 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl', 'be', 'bea', '--', 'ey', ' '),
    fc.string({ unit: 'grapheme-ascii', maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 3 }), (list) => {
      const value = list.join('');
      expect(JSON.parse(`"${stringText(value)}"`)).toBe(maskText(value));
    }),
  );
});

test("an event's fields are read back, and cannot add others", () => {
  fc.assert(
    fc.property(text, (name) => {
      const line = new LineFormat('run.1', '10', { name: 'b', id: '20' }).event('a', 'large', { name, bytes: 5 }, 1e15);
      const { fields, channel } = parseIpcLine(line);
      expect([Object.keys(fields), channel]).toEqual([['name', 'bytes'], 'run.1']);
      if (/^[ -~]{0,100}$/.test(name)) expect(fields.name).toBe(name);
    }),
  );
});
