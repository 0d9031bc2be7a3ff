// Follows a log with a fake clock: each line is added at its own time, and the window is renewed as in a real follow.
import { parseIpcLine } from '@ipc-trace/ipc-logger';
import { onTestFinished, vi } from 'vitest';
import { LiveDoctor } from '../../src/index';
import { Window } from '../../src/live/window';
import { EPOCH, linesOf } from '../tester';

const POLL_MS = 250;

/** `renewsAt` lists the seconds at which the window is renewed, even if it is not full. */
export function followLines(texts, { from, until, renewsAt = [], ...options }) {
  vi.useFakeTimers({ now: from * 1000 });
  onTestFinished(() => vi.useRealTimers());
  const [window, doctor, changes] = [new Window(false), new LiveDoctor(options), []];
  const waiting = texts
    .map((text) => ({ text, line: parseIpcLine(text) }))
    .sort((a, b) => a.line.micros - b.line.micros);
  const [cursor, chunkStart] = [{ name: 'a.log' }, { position: 0, lineNumber: 0 }];
  let next = 0;
  for (; Date.now() <= until * 1000; vi.advanceTimersByTime(POLL_MS)) {
    const readAt = Date.now();
    while (waiting[next]?.line.micros <= readAt * 1000)
      window.add({ ...waiting[next], lineNumber: ++next, cursor, chunkStart });
    window.release(Infinity, readAt);
    const isFull = window.isFull || window.isOutdated(readAt) || renewsAt.includes(readAt / 1000);
    for (const renewal of isFull ? ['before', 'after'] : [undefined]) {
      if (renewal === 'after') window.renew(readAt);
      const batch = { trace: window.trace, isCaughtUp: true, isLast: false, readAt, renewal };
      changes.push(...doctor.update(batch).map((change) => ({ ...change, second: readAt / 1000 - EPOCH })));
    }
  }
  return { doctor, changes };
}

/** The changes as in `12 firing stalled [message-delay]`, for a log in the short form of the rule tester. */
export function follow(log, { from = 0, until, renewsAt = [], maxAge }) {
  const times = { from: EPOCH + from, until: EPOCH + until, renewsAt: renewsAt.map((second) => EPOCH + second) };
  const result = followLines(linesOf(log), { ...times, maxAge: maxAge && maxAge * 1e6 });
  const outline = result.changes.map(({ second, type, finding: { kind, consequences } }) => {
    const nested = consequences ? ` [${consequences.map((each) => each.kind)}]` : '';
    return `${Math.floor(second)} ${type} ${kind}${nested}`;
  });
  return { ...result, outline };
}
