import { closingOf } from '../computed/coverage';
import { dayOf } from '../words/dates';
import { countText, durationText } from '../words/numbers';
import { type Facts, type Finding, groupBy, namesOf, sentences } from './rule';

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

export function* unansweredCall({ trace, calls, deaths, life, coverage, isWanted }: Facts): Iterable<Finding> {
  function fateOf(row: number): keyof typeof EXPLANATIONS {
    const status = trace.status(row);
    if (status === 'dropped' || status === 'lost') return 'missed';
    return calls.partnerOf(row) !== -1 ? 'replyFailed' : trace.isReceiptLogged(row) ? 'arrived' : 'unknown';
  }
  function isOpen(row: number): boolean {
    const { channel, from, to } = trace.link(row);
    const isWaiting = fateOf(row) === 'arrived' || fateOf(row) === 'unknown';
    return isWaiting && [from, to].every((process) => life(process).isRunning && !closingOf(channel, process));
  }
  function givenUpAt(row: number): number {
    const { channel, from, to } = trace.link(row);
    return (closingOf(channel, from) ?? closingOf(channel, to))?.time ?? life(from).now;
  }
  function isExpected(row: number): boolean {
    const { channel, to } = trace.link(row);
    // A pool's task may take as long as it likes.
    return life(channel.child).askedToStopAt <= trace.time(row) || (coverage.poolWorkers.has(to) && isOpen(row));
  }

  const unanswered = calls.requests.filter((row) => calls.outcome(row) === 'unanswered');
  // A master that passed a request on is not the one that owes the answer.
  const passedOn = new Set(Array.from(unanswered, (row) => trace.relayed(row)));
  const owed = unanswered.filter(
    (row) => !passedOn.has(row) && isWanted(trace.time(row), isOpen(row) ? Infinity : givenUpAt(row)),
  );
  const keyOf = (row: number): string =>
    `${dayOf(trace.time(row))} ${trace.link(row).to.index} ${trace.action(row)} ${fateOf(row)} ${isExpected(row)}`;
  for (const group of groupBy(owed, keyOf)) {
    const [row] = group;
    const { link, action, time } = trace.message(row);
    const [fate, advice] = EXPLANATIONS[fateOf(row)];
    const death = deaths.get(link.to);
    const callers = namesOf(group.map((each) => trace.origin(each) ?? link.from));
    const ongoing = isOpen(row);
    yield {
      kind: 'unanswered-call',
      severity: isExpected(row) ? 'note' : 'warning',
      process: link.to,
      time,
      until: givenUpAt(row),
      ongoing,
      count: group.length,
      summary: sentences(
        `${link.to.name} did not answer ${countText(group.length, `${action} call`)} from ${callers}. ${fate}.`,
        ongoing &&
          `${group.length > 1 ? 'The first' : 'It'} has been open for ${durationText((life(link.to).now - time) / 1000)}.`,
        death && `It ${death.how} before any reply.`,
      ),
      advice,
      evidence: group.slice(0, 3).flatMap((each) => trace.sources(each)),
    };
  }
}
