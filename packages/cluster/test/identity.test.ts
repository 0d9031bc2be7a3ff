import { expect, test } from 'vitest';
import { Identity } from '../src/host/identity';

test("no fork gets another's channel id, or one that a thread could have", () => {
  const self = new Identity(() => undefined);
  const ids = Array.from({ length: 40_000 }, () => self.newChannelId());
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids.filter((id) => /\.t\d+$/.test(id))).toEqual([]);
});
