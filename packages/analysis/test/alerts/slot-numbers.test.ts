import { expect, test } from 'vitest';
import { SlotNumbers, statusesOf } from '../../src/index';
import { examineLog } from '../tester';

const START = '0 master~app#2 fork\n0.1 master~app#3 fork\n0.2 master~app#4 fork\n';

function slotsOf(log, numbers = new SlotNumbers()) {
  const { facts } = examineLog(log);
  const workers = numbers.assign(facts, statusesOf(facts)).filter(({ role }) => role === 'app');
  return workers.sort((a, b) => a.number - b.number).map(({ number, status }) => `${number} ${status.process.name}`);
}

test('a replacement has the slot of the worker that it replaced', () => {
  const log = `${START}9 master~app#2 exit code=1\n9.1 master~app#5 fork\n20 master~app#5 exit code=1\n21 master~app#6 fork`;
  expect(slotsOf(log)).toEqual(['0 app#6', '1 app#3', '2 app#4']);
});

test('also while that worker is still closing', () => {
  const numbers = new SlotNumbers();
  slotsOf(START, numbers);
  const log = `${START}9 app#3 uncaught error=TypeError\n9 app#3~master disconnect by=self\n9.1 master~app#5 fork`;
  expect(slotsOf(log, numbers)).toEqual(['0 app#2', '1 app#5', '2 app#4']);
});

test('the other workers keep their slots when one is not replaced', () => {
  const numbers = new SlotNumbers();
  slotsOf(START, numbers);
  expect(slotsOf(`${START}9 master~app#2 exit code=1`, numbers)).toEqual(['1 app#3', '2 app#4']);
});

test('there are at most 256 slots of one role', () => {
  expect(slotsOf(Array.from({ length: 300 }, (_, index) => `1 master~app#${index + 2} fork`).join('\n'))).toHaveLength(
    256,
  );
});
