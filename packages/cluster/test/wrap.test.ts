import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { wrap } from '../src/host/wrap';

test('keeps name, arity, properties, descriptor, this, arguments and result', () => {
  function send(one, two) {
    return [this, one, two, arguments.length];
  }
  send[promisify.custom] = 1;
  const target = Object.defineProperty({}, 'send', { value: send, configurable: true });
  const before = vi.fn();
  const remove = wrap(target, 'send', { before });
  expect([target.send.name, target.send.length, target.send[promisify.custom]]).toEqual(['send', 2, 1]);
  expect(Object.getOwnPropertyDescriptor(target, 'send')).toMatchObject({ enumerable: false, writable: false });
  expect(target.send(1, undefined, 3)).toEqual([target, 1, undefined, 3]);
  expect(before).toHaveBeenCalledOnce();
  remove();
  expect(target.send).toBe(send);
});

test('an inherited method stays out of the keys, follows its prototype, and leaves no trace', () => {
  const prototype = { emit: () => 'old' };
  const target = Object.create(prototype);
  const remove = wrap(target, 'emit', {});
  prototype.emit = () => 'new';
  expect([target.emit(), Object.keys(target)]).toEqual(['new', []]);
  remove();
  expect(Object.hasOwn(target, 'emit')).toBe(false);
});

test("the method's error gets through, and the hook's does not", () => {
  const target = { parse: JSON.parse };
  const fail = vi.fn(() => {
    throw new RangeError();
  });
  wrap(target, 'parse', { before: fail, after: fail });
  expect(target.parse('1')).toBe(1);
  expect(() => target.parse('{')).toThrow(SyntaxError);
  expect(fail).toHaveBeenLastCalledWith(undefined, ['{'], undefined, true);
});

test("removing leaves another library's wrapper in place, and the hook is no longer called", () => {
  const target = { send: () => 1 };
  const before = vi.fn();
  const remove = wrap(target, 'send', { before });
  const ours = target.send;
  target.send = () => ours() + 1;
  remove();
  expect(target.send()).toBe(2);
  expect(before).not.toHaveBeenCalled();
});

test('a missing or frozen method is left alone', () => {
  const send = () => 1;
  const target = Object.freeze({ send });
  for (const key of ['send', 'absent']) wrap(target, key, {})();
  expect(target).toEqual({ send });
});
