import { largest } from '../collections';
import type { Facts } from '../computed/facts';
import { silenceOf, startingProcesses, unreadySince } from '../computed/silence';
import { starvationDuring } from '../computed/starvation';
import { capacityOf, capacityText, cpuAdvice } from '../formatting/cpus';
import { listText } from '../formatting/numbers';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import { findEvent, sourcesOf } from '../trace/events';
import type { Process, TraceEvent } from '../trace/model';
import { type Occurrence, deathTopic, defineRule, locationOf, msBetween, roleKey } from './rule';

const TIMEOUT_INTERVALS = 3;

const BLOCKED_ADVICE = 'Synchronous code delays its start.';
const WAITING_ADVICE =
  'That task waits for something that does not answer, often a database or a registry. Check that, and give the task a timeout.';

interface HungStart extends Omit<Occurrence, 'identity'> {
  until: number;
  /** The last event about the start-up, which has the open tasks or the stack. */
  report: TraceEvent<'start-timeout' | 'alive' | 'blocking'> | undefined;
  witness?: TraceEvent;
  isBlocked: boolean;
}

function timedOutStart({ life }: Facts, report: TraceEvent<'start-timeout'>): HungStart {
  const { writer: process, time: until } = report;
  return { process, time: life(process).bornAt ?? until, until, report, isBlocked: false };
}

function openStart(facts: Facts, process: Process): HungStart | [] {
  const { bornAt, interval, isRunning } = facts.life(process);
  const silence = silenceOf(facts, process, true);
  const report = silence?.stack ?? process.heartbeats.last;
  const time = bornAt ?? unreadySince(process) ?? process.heartbeats.time(0);
  const until = silence?.to ?? report?.time ?? 0;
  const isLate = until - time >= TIMEOUT_INTERVALS * interval && !findEvent(process.events, 'start-timeout');
  return isLate
    ? { process, time, until, report, witness: silence?.witness, isBlocked: silence !== undefined, ongoing: isRunning }
    : [];
}

function tasksOf({ report }: HungStart): string[] {
  if (!report || report.name === 'blocking') return [];
  return [report.fields.task1, report.fields.task2, report.fields.task3].flatMap((task) => task ?? []);
}

export const neverReady = defineRule({
  kind: 'never-ready',
  find(facts) {
    const timedOut = facts.events('start-timeout').map((report) => timedOutStart(facts, report));
    const open = [...startingProcesses(facts)].flatMap((process) => openStart(facts, process));
    return [...timedOut, ...open].map((start) => ({
      ...start,
      identity: roleKey(start.process),
      variant: tasksOf(start).join(),
    }));
  },
  describe(starts, facts) {
    const { life, deaths } = facts;
    const longest = largest(starts, ({ time, until }) => until - time);
    const { process, time, until, report, isBlocked, ongoing } = longest;
    const duration = until > time ? ` for ${periodText(time, until)}` : '';
    const ending =
      report?.name === 'start-timeout'
        ? ` when ${life(process).launcher.title}'s start timeout ran out`
        : ', and never became ready';
    const tasks = tasksOf(longest);
    const location = locationOf(report?.name === 'blocking' ? report : undefined);
    const stacksHint = !location.location && 'With EGG_CLUSTER_IPC_LOG_STACKS=1 this finding names the line.';
    const starvation = starvationDuring(facts, process, time, until);
    const capacity = starvation && capacityOf(facts, process, starvation.until);
    const advice = isBlocked ? sentences(BLOCKED_ADVICE, stacksHint) : WAITING_ADVICE;
    return {
      severity: 'error',
      cause: starvation && 'cpu-starved',
      values: { processes: starts.length, durationMs: msBetween(time, until) },
      process,
      time,
      summary: sentences(
        ongoing
          ? `${namesOf(starts)} ${starts.length > 1 ? 'have' : 'has'} been starting${duration}.`
          : `${namesOf(starts)} had been starting${duration}${ending}.`,
        capacity
          ? sentences('The start is waiting for a CPU.', capacityText(capacity))
          : isBlocked && 'Its event loop is blocked.',
        tasks.length > 0 ? `Still open: ${listText(tasks)}.` : 'The logs do not name the open task.',
      ),
      advice: capacity ? cpuAdvice(facts, process, capacity) : advice,
      ...location,
      evidence: sourcesOf(starts.flatMap((start) => [start.report, start.witness, life(start.process).birth])),
      explains: starts.flatMap((start) => (deaths.has(start.process) ? deathTopic(start.process) : [])),
      followsFrom: [`start of ${process.index}`],
    };
  },
});
