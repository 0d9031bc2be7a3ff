import { amount, otherEnd } from '../trace/model';
import { durationText, sizeText } from '../words/numbers';
import { type Facts, type Finding, largest, repeats, sourcesOf } from './rule';

/** A smaller queue that empties sooner is a burst. */
const SERIOUS_BYTES = 4 * 2 ** 20;
const SERIOUS_MS = 2000;

export function* backlog({ events }: Facts): Iterable<Finding> {
  for (const group of repeats([...events('backlog'), ...events('backlog-end')], (event) => event.writer.index)) {
    const peak = largest(group, (event) => amount(event, 'bytes'));
    const longest = amount(
      largest(group, (event) => amount(event, 'ms')),
      'ms',
    );
    const { writer, channel, fields } = peak;
    const receiver = channel && otherEnd(channel, writer);
    const hasEnded = group.some(
      (event) => event.name === 'backlog-end' && event.channel === channel && event.time >= peak.time,
    );
    yield {
      kind: 'backlog',
      severity: amount(peak, 'bytes') >= SERIOUS_BYTES || longest >= SERIOUS_MS || !hasEnded ? 'warning' : 'note',
      process: writer,
      time: group[0].time,
      count: Math.max(1, group.filter((event) => event.name === 'backlog-end').length),
      summary: `${writer.name} sent faster than ${receiver?.name} read. Its queue reached ${hasEnded ? '' : 'at least '}${sizeText(amount(peak, 'bytes'))}, mostly ${fields.name}${longest > 0 ? `, and stood for ${durationText(longest)}` : ''}.`,
      advice:
        "The queue is the sender's memory, and every later message waits behind it. Pause when send() returns false, and go on in its callback.",
      evidence: sourcesOf([peak, group[0]]),
    };
  }
}
