// Reports lines and files that could not be read.
import { countText } from '../../formatting/numbers';
import { defineRule } from '../rule';

const LINES_ADVICE =
  'They are truncated, in a form that is not known, or from a newer ipc-trace. Export the log as plain text, JSON or CSV.';
const FILE_ADVICE = 'Its content may change the findings. Get a readable copy of it.';

export const unread = defineRule({
  kind: 'log-gap',
  *find({ trace }) {
    const { damaged, newer, inLongLines, first, refusals } = trace.unread;
    const process = trace.processes.find(({ lastTime }) => lastTime === trace.end);
    if (!process) return;
    const whole = { process, time: Math.min(trace.start, trace.end), until: trace.end, ongoing: false };
    const count = damaged + newer + inLongLines;
    if (first)
      yield {
        ...whole,
        identity: 'unread lines',
        fault: 'unread lines',
        count,
        lines: count,
        text: `${countText(count, 'more trace line')} could not be read.`,
        advice: LINES_ADVICE,
        evidence: [first],
      };
    for (const refusal of refusals)
      yield {
        ...whole,
        identity: `unread ${refusal}`,
        fault: refusal,
        count: 1,
        lines: undefined,
        text: `1 file could not be read: ${refusal}.`,
        advice: FILE_ADVICE,
        evidence: [],
      };
  },
  describe: ([{ count, lines, text, advice, evidence }]) => ({
    severity: 'note',
    values: { lines },
    count,
    summary: text,
    blindSpot: text,
    advice,
    evidence,
  }),
});
