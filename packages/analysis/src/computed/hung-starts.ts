// The workers and agents whose start-up does not finish.
import { findEvent } from '../trace/events';
import type { Process, TraceEvent } from '../trace/model';
import type { Facts } from './facts';
import { silenceOf, startingProcesses, unreadySince } from './silence';

const TIMEOUT_INTERVALS = 3;

/** A start-up that had not finished at `until`. */
export interface HungStart {
  process: Process;
  time: number;
  until: number;
  ongoing?: boolean;
  /** The last event about the start-up, which has the open tasks or the stack. */
  report: TraceEvent<'start-timeout' | 'alive' | 'blocking' | 'end'> | undefined;
  witness?: TraceEvent;
  isBlocked: boolean;
}

function timedOutStart({ life }: Facts, report: TraceEvent<'start-timeout'>): HungStart {
  const { writer: process, time: until } = report;
  return { process, time: life(process).bornAt ?? until, until, report, isBlocked: false };
}

/** For a process that has not become ready, however short its start-up has been. */
export function unfinishedStartOf(facts: Facts, process: Process): HungStart {
  const timeout = findEvent(process.events, 'start-timeout');
  if (timeout) return timedOutStart(facts, timeout);
  const { bornAt, isRunning, end } = facts.life(process);
  const silence = silenceOf(facts, process, true);
  const report = silence?.stack ?? (end?.fields.task1 ? end : process.heartbeats.last);
  const time = bornAt ?? unreadySince(process) ?? process.heartbeats.time(0);
  const until = silence?.to ?? report?.time ?? 0;
  return {
    process,
    time,
    until,
    report,
    witness: silence?.witness,
    isBlocked: silence !== undefined,
    ongoing: isRunning,
  };
}

export function hungStartsOf(facts: Facts): HungStart[] {
  const timedOut = facts.events('start-timeout').map(({ writer }) => writer);
  return [...new Set([...timedOut, ...startingProcesses(facts)])]
    .map((process) => unfinishedStartOf(facts, process))
    .filter(
      ({ process, time, until, report }) =>
        report?.name === 'start-timeout' || until - time >= TIMEOUT_INTERVALS * facts.life(process).interval,
    );
}

export function tasksOf({ report }: HungStart): string[] {
  if (!report || report.name === 'blocking') return [];
  return [report.fields.task1, report.fields.task2, report.fields.task3].flatMap((task) => task ?? []);
}
