import { hashText } from '@ipc-trace/ipc-logger';
import { expect, test } from 'vitest';
import { HashSet } from '../src/trace/hash-set';

test('each hash is new once, also after the set has grown', () => {
  const hashes = [0, 1024, 2 ** 53 - 1, ...Array.from({ length: 5000 }, (_, index) => hashText(`event ${index}`))];
  const set = new HashSet();
  expect(hashes.filter((hash) => !set.add(hash))).toEqual([]);
  expect(hashes.filter((hash) => set.add(hash))).toEqual([]);
});
