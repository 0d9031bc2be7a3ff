import { Flag } from '../message-table';
import { countText } from '../words';
import { stopTime } from './endings';
import { type Facts, type Finding, groupBy } from './rule';

const EXPLANATIONS = {
  arrived: [
    'The request had arrived',
    'Look in its handler for a path that neither replies nor throws, and give the caller a timeout.',
  ],
  missed: [
    'The request never arrived',
    'Give the caller a timeout, and see why with: ipc-trace read --status dropped,lost',
  ],
  replyFailed: [
    'The request had arrived, but the reply did not get back',
    'See why with: ipc-trace read --status dropped,lost',
  ],
  unknown: ['The logs do not show whether the request arrived', "Add the callee's log, and give the caller a timeout."],
} as const;

export function* unansweredCall({ trace, calls, deaths }: Facts): Iterable<Finding> {
  function fateOf(row: number): keyof typeof EXPLANATIONS {
    const status = trace.status(row);
    if (status === 'dropped' || status === 'lost') return 'missed';
    return calls.partnerOf(row) !== -1 ? 'replyFailed' : trace.has(row, Flag.receiptSeen) ? 'arrived' : 'unknown';
  }
  const isDuringStop = (row: number): boolean => stopTime(trace.link(row).channel.child) <= trace.time(row);

  const unanswered = calls.requests.filter((row) => calls.outcome(row) === 'unanswered');
  for (const group of groupBy(
    unanswered,
    (row) => `${trace.link(row).to.index} ${trace.table.columns.action[row]} ${fateOf(row)} ${isDuringStop(row)}`,
  )) {
    const [row] = group;
    const { link, action, time } = trace.message(row);
    const [fate, advice] = EXPLANATIONS[fateOf(row)];
    const death = deaths.get(link.to);
    yield {
      kind: 'unanswered-call',
      severity: isDuringStop(row) ? 'note' : 'warning',
      party: link.to,
      time,
      count: group.length,
      summary: `${link.to.name} did not answer ${countText(group.length, `${action} call`)} from ${link.from.name}. ${fate}.${death ? ` It ${death.how} before any reply.` : ''}`,
      advice,
      evidence: group.slice(0, 3).flatMap((each) => trace.sources(each)),
    };
  }
}
