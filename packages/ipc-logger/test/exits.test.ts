import { expect, test } from 'vitest';
import { classifyExit, faultLevelOf } from '../src/index';

const CASES = [
  [{ code: 0 }, 'finished'],
  [{ code: 1 }, 'died'],
  [{ signal: 'SIGTERM' }, 'died'],
  [{ code: 1, error: 'TypeError', asked: 'terminate' }, 'died'],
  [{ signal: 'SIGSEGV', asked: 'SIGTERM' }, 'died'],
  [{ signal: 'SIGABRT', asked: 'SIGABRT' }, 'stopped'],
  [{ signal: 'SIGKILL', asked: 'SIGKILL' }, 'died'],
  [{ signal: 'SIGKILL', asked: 'SIGKILL', stopping: true }, 'stopped'],
  [{ code: 1, asked: 'SIGTERM', ms: 2999 }, 'stopped'],
  [{ code: 0, asked: 'SIGTERM', ms: 3000 }, 'forced'],
  [{ code: 0, asked: 'SIGTERM', ms: 3000, stopLimit: 5000 }, 'stopped'],
  [{ signal: 'SIGKILL', asked: 'disconnect', ms: 499 }, 'stopped'],
  [{ signal: 'SIGKILL', asked: 'disconnect', ms: 500 }, 'forced'],
  [{ signal: 'SIGINT', stopping: true }, 'stopped'],
  [{ code: 130, stopping: true }, 'stopped'],
  [{ code: 1, stopping: true }, 'unexplained'],
  [{ signal: 'SIGTERM', lived: undefined }, 'unexplained'],
];

test.each(CASES)("a worker's exit with %j is %s, and the log level follows", (given, kind) => {
  const fields = { lived: 9000, ...given };
  expect(classifyExit({ ...fields, isWorker: true })).toBe(kind);
  expect(faultLevelOf('exit', fields, 'app#2')).toBe(kind === 'died' || kind === 'forced' ? 'fault' : undefined);
});

test('SIGKILL from the parent is a stop for a plain child', () => {
  expect(classifyExit({ signal: 'SIGKILL', asked: 'SIGKILL', isWorker: false })).toBe('stopped');
  expect(faultLevelOf('exit', { signal: 'SIGKILL', asked: 'SIGKILL' }, 'child#2')).toBeUndefined();
});
