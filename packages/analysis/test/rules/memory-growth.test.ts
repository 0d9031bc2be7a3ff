import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { LOAD, STATE, examine, examineLog, linesOf, testRule } from '../tester';

const MIB = 2 ** 20;

/** `count` heartbeats, 10 s apart. `sizesAt` gives MiB by the name of each field, for a time in minutes. */
function worker(count, sizesAt, { state = LOAD, name = 'app#2' } = {}) {
  return Array.from({ length: count }, (_, index) => {
    const sizes = Object.entries({ limit: 4096, ...sizesAt(index / 6) });
    const fields = sizes.map(([field, mebibytes]) => `${field}=${Math.round(mebibytes * MIB)}`);
    return `${10 + index * 10} ${name} ${state.replace('up=600000', `up=${600_000 + index * 10_000}`)} ${fields.join(' ')}\n`;
  }).join('');
}

const withHeap = (heap, more) => ({ heap, live: heap, rss: heap + 60, ...more });
const leak = (more) => (minutes) => withHeap(20 + 100 * minutes, more);
const PROFILE = `60 app#2 profile kind=heap ms=20000 bytes=${33 * MIB} shares=0.99 at1=remember@/srv/a.js:3:1`;

testRule('memory-growth', {
  fires: {
    '100 MiB a minute': [
      worker(8, leak()),
      /^The heap of app#2 is growing by 100\.0 MiB a minute: from 20\.0 MiB to 136\.7 MiB in 70\.0 s\. At that rate it reaches its heap limit of 4\.0 GiB in 39 min/,
      { severity: 'warning', ongoing: true, cause: 'heap', values: { limit: 4096 * MIB } },
    ],
    'towards max_memory_restart': [worker(8, leak({ restartRss: 300 })), /max_memory_restart of 300\.0 MiB in 62\.0 s/],
    "in two workers, towards the container's limit": [
      worker(8, leak({ memLimit: 1000, memUsed: 600 })) + worker(8, leak(), { name: 'app#3' }),
      /container's limit of 1000\.0 MiB in (2 min|120\.0 s).* The same applies to app#3/,
    ],
    'outside the heap, without a limit': [
      worker(8, (minutes) => ({ heap: 20, rss: 60 + 100 * minutes })),
      /^The memory of app#2 outside its heap is growing .* in 70\.0 s\.$/,
      { cause: 'rss', advice: expect.stringContaining('Buffers') },
    ],
    'in a log of an older release': [
      worker(8, (minutes) => ({ heap: 20 + 100 * minutes }), { state: STATE }),
      /100\.0 MiB a minute/,
      { severity: 'warning' },
    ],
    'that no full collection has confirmed, as a note': [
      worker(8, leak({ live: 20 })),
      /it may be garbage/,
      { severity: 'note' },
    ],
    'with a profile': [worker(8, leak()) + PROFILE, /a heap profile has 99% in remember/, { location: { line: 3 } }],
    'with a profile of something much smaller': [
      worker(8, leak()) + PROFILE.replace(`${33 * MIB}`, `${MIB}`),
      /39 min \d+ s\.$/,
      { location: undefined },
    ],
  },
  quiet: {
    'a small rise': [
      worker(8, (minutes) => ({ heap: 20 + 47 * minutes }), { state: STATE }),
      `heap=${20 * MIB}`,
      `heap=${19 * MIB}`,
    ],
  },
});

describe('shapes', () => {
  const findingIn = (lines) => examine(lines).findings.find(({ kind }) => kind === 'memory-growth');
  /** Garbage of up to 30 MiB is added to each reading of the heap. */
  function linesWithGarbage(count, liveAt, seed) {
    const garbageAt = (minutes) => createHash('sha256').update(`${seed} ${minutes}`).digest()[0] % 31;
    return linesOf(
      worker(count, (minutes) => {
        const live = liveAt(minutes);
        return { live, heap: live + garbageAt(minutes), rss: live + 90 };
      }),
    );
  }

  test.each([1, 2, 3])('100 MiB a minute shows within 90 s of its onset, and stays (%i)', (seed) => {
    const lines = linesWithGarbage(120, (minutes) => 300 + 100 * Math.max(0, minutes - 10), seed);
    for (let length = 69; length <= lines.length; length++)
      expect(findingIn(lines.slice(0, length))?.severity, `${length}`).toBe('warning');
    for (let length = 8; length <= 69; length += 7) expect(findingIn(lines.slice(-length))?.ongoing).toBe(true);
  });

  test.each([
    ['smoothly', (minutes) => 100 + minutes / 3],
    ['in one step each hour', (minutes) => 100 + 20 * Math.floor(minutes / 60)],
  ])("20 MiB an hour, %s, shows in a day's log", (_, liveAt) => {
    const { summary, values } = findingIn(linesWithGarbage(8640, liveAt, 1));
    expect(summary).toMatch(/MiB an hour/);
    expect((values.bytesPerMinute * 60) / MIB).toBeCloseTo(20, 0);
  });

  test.each([
    ['a cache that warmed up quickly', 10, 200, (minutes) => 50 + 200 * Math.min(minutes, 1)],
    ['a cache that warmed up slowly', 100, 300, (minutes) => 50 + 10 * Math.min(minutes, 10)],
    ['a short sawtooth', 8, 200, (minutes) => 50 + 300 * (minutes % 0.5)],
    ['a long sawtooth, after its first tooth', 19, 200, (minutes) => 50 + 100 * (minutes % 3)],
    ['a spike that was freed', 8, 60, (minutes) => (minutes > 1 && minutes < 1.5 ? 900 : 50)],
    ['a single step', 8, 60, (minutes) => (minutes > 2 ? 500 : 50)],
  ])('%s is no growth', (_, from, to, liveAt) => {
    const lines = linesWithGarbage(to, liveAt, 1);
    for (let length = from; length <= to; length++)
      expect(findingIn(lines.slice(0, length))?.summary, `${length}`).toBeUndefined();
  });
});

test('a heap that has grown near its limit is one finding', () => {
  expect(examineLog(worker(8, leak({ limit: 150 }))).top[0]).toMatchObject({
    kind: 'memory-growth',
    consequences: [{ kind: 'heap-high' }],
  });
});
