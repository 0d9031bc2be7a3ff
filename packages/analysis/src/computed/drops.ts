import { type Link, type Process, type Source, linkFrom } from '../trace/model';
import { computedOnce } from './facts';

/** One or more messages that never entered their channel. */
export interface Drop {
  link: Link;
  action: string;
  reason: string;
  time: number;
  count: number;
  /** The message was queued behind a handle, and was counted as sent before its write failed. */
  wasCounted: boolean;
  /** The original sender, if the message was forwarded. */
  origin?: Process;
  sources: Source[];
}

export const dropsOf = computedOnce(({ trace, events }): Drop[] => {
  const drops = Array.from(
    trace.select((row) => trace.status(row) === 'dropped'),
    (row): Drop => {
      const { link, action, reason = '', time } = trace.message(row);
      return {
        link,
        action,
        reason,
        time,
        count: 1,
        wasCounted: false,
        origin: trace.origin(row),
        sources: trace.sources(row),
      };
    },
  );
  const suppressed = events('hidden').filter(
    ({ fields }) => fields.what === 'dropped' || fields.what === 'write-failed',
  );
  for (const event of [...events('write-failed'), ...suppressed]) {
    const { channel, writer, time, source } = event;
    const { name: action = '', reason = '' } = event.fields;
    const { count, what } = event.name === 'hidden' ? event.fields : { count: 1, what: event.name };
    if (channel)
      drops.push({
        link: linkFrom(channel, writer),
        action,
        reason,
        time,
        count,
        wasCounted: what !== 'dropped',
        sources: [source],
      });
  }
  return drops;
});
