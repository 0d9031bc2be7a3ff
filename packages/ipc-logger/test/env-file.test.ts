import { parse } from 'dotenv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEnvFile } from '../src/index';

test.each([
  'PROXY= \nAPI_SECRET=right\n',
  'API_SECRET: right',
  'A=1\n # B="x\nAPI_SECRET=right\nC="y"\n',
  '\ufeffexport  API_SECRET = right # comment\r\n',
  'API_SECRET=wrong\rAPI_SECRET=`right`',
  'A="open\nAPI_SECRET=right',
])('%j', (text) => {
  expect([parseEnvFile(text).API_SECRET, parse(text).API_SECRET]).toEqual(['right', 'right']);
});

test('any file gives what dotenv gives', () => {
  const piece = fc.constantFrom(...'A|b.c|export |=|=|: |:| |\t|\n|\n|\r\n|#|"|\'|`|\\|\\n|x y|\nK='.split('|'));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      expect({ ...parseEnvFile(text) }).toEqual(parse(text));
    }),
    { seed: 25, numRuns: 20_000 },
  );
});
