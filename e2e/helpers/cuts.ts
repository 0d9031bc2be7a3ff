// A finding must not depend on where the log was cut. These read a real log at many cuts, in this process.
import fc from 'fast-check';
import { expect } from 'vitest';
import { examine } from '../../packages/analysis/test/tester.ts';
import { isAlarm } from './run.ts';

const RUNS = { seed: 19, numRuns: 60 };

const linesIn = (text) => text.slice(0, text.lastIndexOf('\n')).split('\n');
const alarmsIn = (lines, expected) => examine(lines).findings.filter((finding) => isAlarm(finding, expected));
const ongoingIn = (lines, expected) =>
  new Set(
    alarmsIn(lines, expected).flatMap(({ id, kind, process, ongoing }) =>
      ongoing ? `${kind} ${process.name} ${id}` : [],
    ),
  );

/** The last cut that leaves `count` heartbeats of each process that still writes them, or all that it has. */
function deepestCut(lines, count) {
  const { trace, life } = examine(lines).facts;
  const isBeating = (process) =>
    life(process).isRunning && trace.end - process.heartbeats.last?.time < life(process).interval * 2;
  const firstKept = trace.processes
    .filter(isBeating)
    .map(({ heartbeats }) => heartbeats.at(Math.max(0, heartbeats.length - count)).source.line);
  return Math.min(...firstKept) - 1;
}

/** `text` is the log of an ongoing incident. */
export function expectSameAtEveryCut(text, kind, heartbeats = 3) {
  const lines = linesIn(text);
  const whole = ongoingIn(lines, kind);
  expect([...whole].join(), text).toContain(kind);
  const max = deepestCut(lines, heartbeats);
  const isSame = fc.property(
    fc.nat(max),
    (cut) => void expect(ongoingIn(lines.slice(cut), kind), lines.slice(cut).join('\n')).toEqual(whole),
  );
  fc.assert(isSame, { ...RUNS, examples: [[max]], includeErrorInReport: true });
}

export function expectQuietAtEveryCut(text) {
  const lines = linesIn(text);
  const isQuiet = fc.property(fc.nat(lines.length - 1), fc.boolean(), (cut, isHead) => {
    const piece = isHead ? lines.slice(cut) : lines.slice(0, cut + 1);
    expect(
      alarmsIn(piece).map(({ kind, summary }) => `${kind}: ${summary}`),
      piece.join('\n'),
    ).toEqual([]);
  });
  fc.assert(isQuiet, { ...RUNS, numRuns: Math.min(300, lines.length * 4), includeErrorInReport: true });
}
