// Reports what the tracer itself could not do.
import { sum } from '../../collections';
import { countText } from '../../formatting/numbers';
import { sourcesOf } from '../../trace/events';
import { processKey, selfOf } from '../../trace/model';
import { defineRule, occurrenceOf } from '../rule';

export const unwrittenLines = defineRule({
  kind: 'log-gap',
  find: ({ events }) =>
    events('lines-lost').map((event) => occurrenceOf(event, `lines lost ${processKey(event.writer)}`, 'lines lost')),
  describe(group) {
    const [{ process, event }] = group;
    const count = sum(group, (each) => each.event.fields.count);
    return {
      severity: 'note',
      values: { lines: count },
      count,
      summary: `${process.name} could not write ${countText(count, 'line')} (${event.fields.reason}), so their content is unknown.`,
      advice:
        selfOf(process)?.sink === 'file'
          ? 'Check the disk, and that the process may write to its log file.'
          : 'Check the disk and the logger, or set EGG_CLUSTER_IPC_LOG_FILE to a file that it can write.',
      evidence: sourcesOf(group),
    };
  },
});

export const notices = defineRule({
  kind: 'log-gap',
  find: ({ events }) =>
    events('notice')
      .filter(({ fields }) => fields.unhooked.length === 0)
      .map((event) => occurrenceOf(event, `notice ${event.writer.run} ${event.fields.text}`, event.fields.text)),
  describe: (group) => ({
    severity: 'note',
    values: {},
    count: 1,
    summary: `${group[0].process.name} reports: ${group[0].event.fields.text}.`,
    advice: 'Correct that, or the trace may lack what you expect.',
    evidence: sourcesOf(group),
  }),
});
