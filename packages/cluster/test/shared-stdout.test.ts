import { expect, test } from 'vitest';
import { SharedStdout } from '../src/sinks/shared-stdout';

const LINE = Buffer.from('line\n');

function fakeSystem() {
  const system = {
    time: 0,
    isFull: false,
    isBlocking: true,
    tries: [],
    now: () => system.time,
    setNonBlocking: () => (system.isBlocking = false),
    write(_, length) {
      if (length === 0) return 0;
      system.tries.push(system.time);
      if (!system.isFull) return length;
      throw Object.assign(new Error(), { code: system.isBlocking ? 'WOULD_HANG' : 'EAGAIN' });
    },
  };
  return system;
}

/** Tries to write each millisecond, while other processes keep making the descriptor blocking. */
function writeUntil(end, stdout, system) {
  for (; system.time < end; system.time++) {
    system.isBlocking = true;
    try {
      if (!stdout.isBusy()) stdout.write(LINE, LINE.length);
    } catch (error) {
      expect(error.code).toBe('EAGAIN');
    }
    expect(system.isBlocking).toBe(false);
  }
}

test('a full descriptor is tried at doubling intervals of up to 2 s, and freely once it has room', () => {
  const system = Object.assign(fakeSystem(), { isFull: true });
  const stdout = new SharedStdout(system);
  writeUntil(7000, stdout, system);
  expect(system.tries.splice(0)).toEqual([0, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4048, 6048]);
  system.isFull = false;
  writeUntil(8051, stdout, system);
  expect([system.tries, stdout.fullSince]).toEqual([[8048, 8049, 8050], undefined]);
});

test('a child that is forked during a stall starts with the long interval', () => {
  const system = Object.assign(fakeSystem(), { isFull: true, time: 5000 });
  const stdout = new SharedStdout(system);
  stdout.backOff(0);
  writeUntil(8000, stdout, system);
  expect(system.tries).toEqual([7000]);
});
