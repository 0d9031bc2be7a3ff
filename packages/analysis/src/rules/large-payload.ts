import { largest } from '../collections';
import { durationText, sizeText } from '../formatting/numbers';
import { sentences } from '../formatting/phrases';
import { linkFrom } from '../trace/model';
import { countWithSuppressed, defineRule, occurrenceOf, roleKey } from './rule';

const ADVICE =
  'Both ends block while they serialize and parse it, and other messages wait. Send a file name or a key instead, or send it in parts.';

export const largePayload = defineRule({
  kind: 'large-payload',
  find: ({ events }) =>
    events('large').map((event) =>
      occurrenceOf(event, `${roleKey(event.writer)} ${event.fields.name}`, event.fields.name),
    ),
  describe(group, facts) {
    const { trace } = facts;
    const { writer, channel, fields, time, source } = largest(group, ({ event }) => event.fields.bytes).event;
    const link = channel && linkFrom(channel, writer);
    const row = link ? trace.rowOf(link, fields.number ?? 0) : -1;
    const delay = row === -1 ? undefined : trace.message(row).latencyMs;
    const count = countWithSuppressed(facts, group, fields.name);
    return {
      severity: 'warning',
      values: { bytes: fields.bytes, latencyMs: delay },
      process: writer,
      time,
      count,
      summary: sentences(
        `${writer.name} sent ${fields.name} of ${sizeText(fields.bytes)} to ${link?.to.name}${count > 1 ? `, the largest of ${count}` : ''}.`,
        delay === undefined ? 'The logs do not show its delay.' : `It took ${durationText(delay)} to arrive.`,
      ),
      advice: ADVICE,
      evidence: [source, ...(row === -1 ? [] : trace.sources(row))],
    };
  },
});
