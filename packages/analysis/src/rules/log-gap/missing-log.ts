// Reports processes whose lines are missing from the logs or end too early, and where those lines would be.
import { sum } from '../../collections';
import { type Facts, computedOnce } from '../../computed/facts';
import { SILENT_INTERVALS } from '../../computed/lives';
import { lacksLoggerFile, silenceOf } from '../../computed/silence';
import { countText } from '../../formatting/numbers';
import { namesOf, periodText, sentences } from '../../formatting/phrases';
import { isLoggedByCallerAlone, isOptionalAction } from '../../integrations';
import { findEvent, sourcesOf } from '../../trace/events';
import { type Process, isClusterMember, otherEnd, roleOf, selfOf } from '../../trace/model';
import { type Context, type Occurrence, defineRule, roleKey } from '../rule';

/** Longer than most loggers buffer a line. */
const SILENT_MICROS = 3e6;

const UNTRACED: [where: string, advice: string] = [
  'it was started without the tracer or its settings',
  "To trace it, give the pool or the fork execArgv: ['--require', 'ipc-trace/register'], and the EGG_CLUSTER_IPC_LOG variables in its env.",
];

/** The messages of a process that only its peer has logged: the row of the first, and their number. */
interface Unseen {
  first: number;
  count: number;
}

interface Gap extends Occurrence {
  lacks: 'all' | 'logger' | 'end';
  unseen: Unseen | undefined;
}

const unseenMessages = computedOnce(({ trace }): Map<Process, Unseen> => {
  const byProcess = new Map<Process, Unseen>();
  for (let row = 0; row < trace.messageCount; row++) {
    const isWhole = trace.isSendLogged(row) && trace.isReceiptLogged(row);
    if (isWhole || trace.status(row) === 'dropped' || trace.lacksTrailer(row)) continue;
    const { from, to, channel } = trace.link(row);
    if (isLoggedByCallerAlone(channel)) continue;
    const process = trace.isSendLogged(row) ? to : from;
    // A launcher's parent is rarely traced, and only receives notifications.
    if (process.name === 'parent' && isOptionalAction(trace.action(row))) continue;
    const isAfterItsLog =
      trace.time(row) > process.lastTime && (process === from || trace.status(row) === 'unconfirmed');
    if (process.lastTime > 0 && !isAfterItsLog) continue;
    const unseen = byProcess.get(process) ?? { first: row, count: 0 };
    if (trace.compare(row, unseen.first) < 0) unseen.first = row;
    unseen.count++;
    byProcess.set(process, unseen);
  }
  return byProcess;
});

/** A process that is killed as it starts, or that ended as the logs began, has had no time to write. */
function hadTimeToWrite({ life }: Facts, process: Process): boolean {
  const { birth, endedAt, exit, run } = life(process);
  const hasEndedByItself = birth !== undefined && exit !== undefined && !exit.fields.signal;
  return (
    (birth ? Math.min(endedAt, run.end) - birth.time : endedAt - run.start) > SILENT_MICROS ||
    hasEndedByItself ||
    findEvent(process.channel?.events, 'listening') !== undefined
  );
}

function endsEarly({ trace, life }: Facts, process: Process, unseen: Unseen | undefined): boolean {
  const { interval, writesHeartbeats, goneAt, end, run } = life(process);
  const closing = process.channel?.events.find(({ name }) => name === 'disconnect' || name === 'exit');
  const silentFor = Math.min(run.end, closing?.time ?? goneAt) - process.lastTime;
  if (end) return false;
  if (writesHeartbeats && silentFor > Math.max(SILENT_MICROS, SILENT_INTERVALS * interval)) return true;
  return unseen !== undefined && !closing && goneAt === Infinity && run.end - trace.time(unseen.first) >= SILENT_MICROS;
}

function lackOf(facts: Facts, process: Process, unseen: Unseen | undefined): Gap['lacks'] | undefined {
  if (silenceOf(facts, process)) return undefined;
  if (process.lastTime === 0)
    return unseen || (isClusterMember(process) && hadTimeToWrite(facts, process)) ? 'all' : undefined;
  const { channel } = process;
  if (channel && lacksLoggerFile(facts, process) && (unseen || facts.coverage.missingLines(channel, process) > 0))
    return 'logger';
  return endsEarly(facts, process, unseen) ? 'end' : undefined;
}

/** Where its lines would be, and what to do. */
function locationAndAdviceFor({ life, coverage }: Facts, process: Process): [where: string, advice: string] {
  const { launcher, supervisor, birth, channels } = life(process);
  if (launcher.untracedMaster && roleOf(process) === 'master') return launcher.untracedMaster;
  const isUntraced = (birth?.name === 'fork' && birth.fields.preload === '0') || coverage.poolWorkers.has(process);
  if (process.lastTime === 0 && isUntraced) return UNTRACED;
  const where = supervisor.logOf(roleOf(process));
  const isFileSet = channels.some((channel) => selfOf(otherEnd(channel, process))?.sink === 'file');
  const check = isFileSet
    ? 'and the same EGG_CLUSTER_IPC_LOG variables as the others, and may write to their file'
    : 'or set EGG_CLUSTER_IPC_LOG_FILE so that all processes write to one file';
  return [where, `Add its log: ${where}. Check that it has the preload, ${check}.`];
}

function summaryOf({ process, lacks }: Gap, names: string, count: number, { life, clock }: Context): string {
  const messages = `one end only of ${countText(count, 'message')}`;
  if (lacks === 'all') return `There is no line from ${names}${count > 0 ? `, so the logs show ${messages}` : ''}.`;
  if (lacks === 'logger') return `The logs have only what ${names} wrote without a logger, to standard output.`;
  const { endedAt, run } = life(process);
  const lead = periodText(process.lastTime, Math.min(endedAt, run.end));
  return sentences(
    `The log of ${names} ends at ${clock(process, process.lastTime)}, ${lead} before ${endedAt < Infinity ? 'it ended' : 'the others'}.`,
    count > 0 && `The logs show ${messages} since.`,
    'The logs do not show whether it is blocked, or whether its later lines are buffered or in another file.',
  );
}

export const missingLog = defineRule({
  kind: 'log-gap',
  find: (facts) =>
    facts.trace.processes.flatMap((process): Gap | [] => {
      const unseen = unseenMessages(facts).get(process);
      const lacks = lackOf(facts, process, unseen);
      const { birth, run } = facts.life(process);
      const firstMissed = lacks === 'all' && unseen ? facts.trace.time(unseen.first) : (birth?.time ?? run.start);
      const time = lacks === 'end' ? process.lastTime : Math.min(firstMissed, run.end);
      return lacks
        ? {
            process,
            lacks,
            unseen,
            time,
            until: run.end,
            identity: `missing ${roleKey(process)} ${lacks === 'all'}`,
            fault: 'missing',
          }
        : [];
    }),
  describe(gaps, context) {
    const { trace, life, clock } = context;
    const [{ process, lacks, unseen }] = gaps;
    const names = namesOf(gaps);
    const count = sum(gaps, (gap) => gap.unseen?.count ?? 0);
    const [where, advice] = locationAndAdviceFor(context, process);
    const mentions = life(process).channels.map(
      (channel) => channel.events[0] ?? otherEnd(channel, process).heartbeats.last,
    );
    return {
      severity: 'note',
      values: { messages: count },
      count: lacks === 'logger' ? gaps.length : Math.max(1, count),
      summary: summaryOf(gaps[0], names, count, context),
      advice,
      evidence: [
        ...trace.lastLineOf(process),
        ...(unseen ? trace.sources(unseen.first) : sourcesOf(mentions).slice(0, 1)),
      ],
      blindSpot: `The log of ${names} is missing${lacks === 'end' ? ` from ${clock(process, process.lastTime)} on` : ''}: ${where}.`,
    };
  },
});

export const bareLines = defineRule({
  kind: 'log-gap',
  *find({ trace }) {
    const rows = trace.select((row) => trace.lacksTrailer(row));
    const [first, last] = [rows[0], rows.at(-1)];
    if (first === undefined || last === undefined) return;
    const { from, to } = trace.link(first);
    yield {
      process: trace.isSendLogged(first) ? to : from,
      time: trace.time(first),
      until: trace.time(last),
      identity: 'no trailer',
      fault: 'no trailer',
      first,
      count: rows.length,
    };
  },
  describe: ([{ first, count }], { trace }) => ({
    severity: 'note',
    values: { lines: count },
    count,
    summary: `Without a trailer, ${countText(count, 'line')} cannot be paired or timed.`,
    advice: 'Preload ipc-trace/register to get lines with a trailer.',
    evidence: trace.sources(first),
  }),
});
