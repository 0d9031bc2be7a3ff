import { expect, test } from 'vitest';
import { RateLimit } from '../src/rate-limit';

const START = 1e15;

/** The numbers of the admitted messages, of `count` that come evenly over `seconds`. */
function admitted(limit, count, seconds, nameOf = () => 'tick', start = START) {
  const numbers = [];
  for (let number = 1; number <= count; number++) {
    const now = start + (number / count) * seconds * 1e6;
    if (limit.admits(limit.action(nameOf(number), now), now, number)) numbers.push(number);
  }
  return numbers;
}

test('a burst of 1,000 and a steady 100 a second pass whole', () => {
  expect(admitted(new RateLimit(100), 1000, 0)).toHaveLength(1000);
  expect(admitted(new RateLimit(100), 6000, 60)).toHaveLength(6000);
});

test('a flood is held to the burst and the rate, and a rate of 0 holds nothing', () => {
  const lines = admitted(new RateLimit(100), 300_000, 30).length;
  expect(lines).toBeLessThanOrEqual(1000 + 3000);
  expect(lines).toBeGreaterThan(1000 + 1500);
  expect(admitted(new RateLimit(0), 50_000, 1)).toHaveLength(50_000);
});

test('both ends of a flood mostly pick the same messages', () => {
  const sender = new Set(admitted(new RateLimit(100), 300_000, 30));
  const receiver = admitted(new RateLimit(100), 300_000, 30.2, undefined, START + 777).slice(1000);
  expect(receiver.filter((number) => sender.has(number)).length / receiver.length).toBeGreaterThan(0.8);
});

test('a flood of one action hides no other', () => {
  const numbers = admitted(new RateLimit(100), 100_000, 5, (number) => (number % 1000 ? 'flood' : 'rare'));
  expect(numbers.filter((number) => number % 1000 === 0)).toHaveLength(100);
});

test('endless distinct actions give bounded output, and hide no action that is in use', () => {
  const limit = new RateLimit(100);
  const numbers = admitted(limit, 200_000, 40, (number) => (number % 1000 === 1 ? 'known' : `job:${number}`));
  expect(numbers.length).toBeLessThanOrEqual(1000 + 4000 + 200);
  expect(numbers.filter((number) => number % 1000 === 1)).toHaveLength(200);
});
