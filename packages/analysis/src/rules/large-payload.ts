import { amount, linkFrom } from '../trace/model';
import { durationText, sizeText } from '../words/numbers';
import { type Facts, type Finding, repeats, kindOf, largest, repeatsOf, sourcesOf } from './rule';

export function* largePayload(facts: Facts): Iterable<Finding> {
  const { trace } = facts;
  for (const group of repeats(facts.events('large'), ({ writer, fields }) => `${kindOf(writer)} ${fields.name}`)) {
    const biggest = largest(group, (event) => amount(event, 'bytes'));
    const { writer, channel, fields, time } = biggest;
    const link = channel && linkFrom(channel, writer);
    const row = link ? trace.rowOf(link, amount(biggest, 'number')) : -1;
    const delay = row === -1 ? undefined : trace.message(row).latencyMs;
    const count = repeatsOf(facts, group);
    yield {
      kind: 'large-payload',
      severity: 'warning',
      process: writer,
      time,
      count,
      summary: `${writer.name} sent ${fields.name} of ${sizeText(amount(biggest, 'bytes'))} to ${link?.to.name}${count > 1 ? `, the largest of ${count}` : ''}. ${delay === undefined ? 'The logs do not show its delay' : `It took ${durationText(delay)} to arrive`}.`,
      advice:
        'Both ends block while they serialize and parse it, and other messages wait. Send a file name or a key instead, or send it in parts.',
      evidence: [...sourcesOf([biggest]), ...(row === -1 ? [] : trace.sources(row))],
    };
  }
}
