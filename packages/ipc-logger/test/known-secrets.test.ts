// The secrets that are known by value, in a process that sees ever new ones.
import { afterEach, expect, test, vi } from 'vitest';
import { formatIpcMessage, judgeVariablesAgain, learnSecrets } from '../src/index';

const isMasked = (value) => !formatIpcMessage('a->b', { action: 'x', data: `got ${value}.` }).includes(value);

afterEach(() => vi.unstubAllEnvs());

test('a secret is kept while a child holds it, and then until 2,000 newer ones have been released', () => {
  const release = learnSecrets({ JOB_TOKEN: 'long-running' });
  for (let job = 0; job < 5000; job++) learnSecrets({ JOB_TOKEN: `job-secret-${job}!` })();
  expect(['long-running', 'job-secret-4999!', 'job-secret-3000!', 'job-secret-2999!'].map(isMasked)).toEqual([
    true,
    true,
    true,
    false,
  ]);
  release();
  expect(isMasked('long-running')).toBe(true);
});

test('any number of running children have their secrets masked', () => {
  const releases = Array.from({ length: 2500 }, (_, job) => learnSecrets({ JOB_TOKEN: `running-${job}!` }));
  expect(['running-0!', 'running-2499!'].map(isMasked)).toEqual([true, true]);
  for (const release of releases) release();
});

test('a variable that keeps changing is masked with its newest value', () => {
  for (let round = 0; round < 2100; round++) {
    vi.stubEnv('ACCESS_TOKEN', `rotated-${round}!`);
    judgeVariablesAgain();
    expect(isMasked(`rotated-${round}!`)).toBe(true);
  }
  expect(isMasked('rotated-0!')).toBe(false);
});
