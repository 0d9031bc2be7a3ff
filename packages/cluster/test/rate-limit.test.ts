import { expect, test } from 'vitest';
import { RateLimit } from '../src/messages/rate-limit';

/** The numbers of the admitted messages, of `count` that come evenly over `seconds`. */
function admitted(limit, count, seconds, nameOf = () => 'tick', firstTick = 0.25) {
  const numbers = [];
  for (let number = 1, tick = firstTick; number <= count; number++) {
    for (; (number / count) * seconds >= tick; tick += 0.25) limit.tick(0.25);
    if (limit.admits(limit.action(nameOf(number)), number)) numbers.push(number);
  }
  return numbers;
}

test('a burst of 200 and a steady 100 a second are all logged', () => {
  expect(admitted(new RateLimit(100), 200, 0)).toHaveLength(200);
  expect(admitted(new RateLimit(100), 6000, 60)).toHaveLength(6000);
});

test('once a flood is over, every message is logged again', () => {
  const limit = new RateLimit(100);
  admitted(limit, 100_000, 2);
  limit.tick(0.25);
  limit.tick(0.25);
  expect(admitted(limit, 50, 1)).toHaveLength(50);
});

test('a flood is limited to the burst and the rate, and a rate of 0 limits nothing', () => {
  const lines = admitted(new RateLimit(100), 300_000, 30).length;
  expect(lines).toBeLessThanOrEqual(200 + 3000);
  expect(lines).toBeGreaterThan(200 + 1500);
  expect(admitted(new RateLimit(0), 50_000, 1)).toHaveLength(50_000);
});

test('many floods share three times the rate', () => {
  const lines = admitted(new RateLimit(100), 1_200_000, 30, (number) => `flood:${number % 11}`).length - 11 * 200;
  expect(lines).toBeLessThanOrEqual(3 * 3000);
  expect(lines).toBeGreaterThan(3 * 1400);
});

test('both ends of a flood mostly pick the same messages', () => {
  const sender = new Set(admitted(new RateLimit(100), 300_000, 30));
  const receiver = admitted(new RateLimit(100), 300_000, 30.2, undefined, 0.1).slice(200);
  expect(receiver.filter((number) => sender.has(number)).length / receiver.length).toBeGreaterThan(0.8);
});

test('a flood of one action suppresses no other', () => {
  const numbers = admitted(new RateLimit(100), 100_000, 5, (number) => (number % 1000 ? 'flood' : 'rare'));
  expect(numbers.filter((number) => number % 1000 === 0)).toHaveLength(100);
});

test('endless distinct actions give bounded output, and suppress no action that is in use', () => {
  const limit = new RateLimit(100);
  const numbers = admitted(limit, 200_000, 40, (number) => (number % 1000 === 1 ? 'known' : `job:${number}`));
  expect(numbers.length).toBeLessThanOrEqual(1000 + 4000 + 200);
  expect(numbers.filter((number) => number % 1000 === 1)).toHaveLength(200);
});
