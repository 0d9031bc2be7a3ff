import { type Process, type TraceEvent, findEvent } from '../trace/model';
import { durationText, listText } from '../words/numbers';
import { type Facts, type Finding, kindOf, largest, namesOf, placeOf, repeats, sentences, sourcesOf } from './rule';
import { silenceOf, startingProcesses } from '../computed/silence';

const PATIENCE_PULSES = 3;

interface HungStart {
  process: Process;
  time: number;
  until: number;
  /** Its last word on the start, which names the open tasks. */
  report: TraceEvent | undefined;
  isBlocked: boolean;
}

function hungStarts(facts: Facts): HungStart[] {
  const timedOut = facts.events('start-timeout').map((report): HungStart => {
    const { writer: process, time: until } = report;
    return { process, time: facts.life(process).bornAt ?? until, until, report, isBlocked: false };
  });
  const open = [...startingProcesses(facts)].flatMap((process): HungStart | [] => {
    const { bornAt, signsOfLife, pulse } = facts.life(process);
    const silence = silenceOf(facts, process, true);
    const report = silence?.stack ?? signsOfLife.at(-1);
    const [time = Infinity, until = 0] = [bornAt ?? signsOfLife[0]?.time, silence?.to ?? report?.time];
    const isLate = until - time >= PATIENCE_PULSES * pulse.micros && !findEvent(process.events, 'start-timeout');
    return isLate ? { process, time, until, report, isBlocked: silence !== undefined } : [];
  });
  return [...timedOut, ...open];
}

export function* neverReady(facts: Facts): Iterable<Finding> {
  const { life, deaths } = facts;
  const tasksOf = ({ report }: HungStart): string[] =>
    [1, 2, 3].flatMap((place) => report?.fields[`task${place}`] ?? []);
  const isOver = ({ process, report }: HungStart): boolean =>
    report?.name === 'start-timeout' || !life(process).isRunning;
  for (const group of repeats(
    hungStarts(facts),
    (start) => `${kindOf(start.process)} ${isOver(start)} ${tasksOf(start).join()}`,
  )) {
    const longest = largest(group, ({ time, until }) => until - time);
    const { process, time, until, report, isBlocked } = longest;
    const names = namesOf(group.map((start) => start.process));
    const duration = until > time ? ` for ${durationText((until - time) / 1000)}` : '';
    const tasks = tasksOf(longest);
    yield {
      kind: 'never-ready',
      severity: 'error',
      process,
      time,
      until,
      ongoing: !isOver(longest),
      count: group.length,
      summary: sentences(
        !isOver(longest)
          ? `${names} ${group.length > 1 ? 'have' : 'has'} been starting${duration}.`
          : `${names} had been starting${duration}${report?.name === 'start-timeout' ? " when Egg's start timeout ran out" : ', and never got ready'}.`,
        isBlocked && 'Its event loop is blocked.',
        tasks.length > 0 ? `Still open: ${listText(tasks)}.` : 'The logs do not name the open task.',
      ),
      advice: isBlocked
        ? 'Synchronous code holds up its start. With EGG_CLUSTER_IPC_LOG_STACKS=1 this finding names the line.'
        : 'That task waits for something that does not answer, often a database or a registry. Check that, and give the task a timeout.',
      ...placeOf(report),
      evidence: sourcesOf(group.flatMap((start) => [start.report, start.process.channel?.events[0]])),
      deaths: group.some((start) => deaths.has(start.process)) ? group.map((start) => start.process) : undefined,
    };
  }
}
