// Finds and describes what went wrong first in a failed start.
import type { FrameFields } from '@ipc-trace/ipc-logger';
import { byTime } from '../collections';
import type { Death } from '../computed/deaths';
import type { Facts } from '../computed/facts';
import type { FailedStart } from '../computed/failed-starts';
import { tasksOf, unfinishedStartOf } from '../computed/hung-starts';
import { workersOf } from '../computed/replacements';
import { DAEMON_START } from '../integrations';
import { failedListensOf, listensOf, sourcesOf } from '../trace/events';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';
import type { Advice } from './advice';
import {
  KILLED_ADVICE,
  deathAdvice,
  deathText,
  exitCallAdvice,
  memoryText,
  messageAdvice,
  stackAdvice,
} from './deaths';
import { startDelayOf } from './hung-starts';
import { listenAdvice } from './listens';
import { sizeText } from './numbers';
import { namesOf, periodText, sentences, uncaughtText } from './phrases';

/** The first cause of a failed start. Its `summary` completes "The first cause:". */
export interface Cause {
  cause: string;
  summary: string;
  advice: string | Advice;
  /** The event with its stack. */
  origin?: { fields: FrameFields };
  evidence: Source[];
}

const UNKNOWN_DELAY: Cause = {
  cause: 'never-ready',
  summary: 'the start took too long. The logs do not show what it was waiting for.',
  advice: 'Give the start more time, and read its log again if it still fails.',
  evidence: [],
};

function listenCause(process: Process, failures: TraceEvent<'listen-failed'>[]): Cause | undefined {
  const failure = failures.find(({ fields }) => fields.holder !== undefined) ?? failures[0];
  if (!failure) return undefined;
  const { address, reason, holder } = failure.fields;
  return {
    cause: 'listen-failed',
    summary: sentences(
      `${process.name} could not listen on ${address}: ${reason}.`,
      holder !== undefined && `Process ${holder} holds that port.`,
    ),
    advice: listenAdvice(failure.fields),
    evidence: [failure.source],
  };
}

function hungCause(facts: Facts, processes: Process[], until: number): Cause {
  const starts = processes.map((process) => ({ ...unfinishedStartOf(facts, process), until }));
  const start = starts.find((each) => tasksOf(each).length > 0) ?? starts[0];
  if (!start || Number.isNaN(start.time)) return UNKNOWN_DELAY;
  const { isStarved, text, advice } = startDelayOf(facts, start);
  const isExplained = isStarved || start.isBlocked || tasksOf(start).length > 0;
  return {
    cause: isStarved ? 'cpu-starved' : 'never-ready',
    summary: sentences(`${namesOf(processes)} had been starting for ${periodText(start.time, until)}.`, text),
    advice: isExplained ? advice : UNKNOWN_DELAY.advice,
    origin: start.report?.name === 'blocking' ? start.report : undefined,
    evidence: sourcesOf([start.report]),
  };
}

function deathCause(facts: Facts, death: Death): Cause {
  const { process, time, cause, origin, evidence } = death;
  const { launcher } = facts.life(process);
  const earlier = death.hasTimedOut
    ? hungCause(facts, [process], time)
    : death.failedListen && listenCause(process, failedListensOf(process));
  const summary = sentences(`${process.name} ${deathText(death, launcher)}.`, memoryText(death));
  return earlier ?? { cause, summary, advice: deathAdvice(facts, death), origin, evidence };
}

function stopCause(facts: Facts, { master, stop }: FailedStart): Cause | undefined {
  if (!stop) return undefined;
  const { stderrBytes } = stop.fields;
  if (stderrBytes) {
    const summary = `the service had written ${sizeText(stderrBytes)} to standard error, and ${DAEMON_START.stderr}.`;
    return { cause: 'stderr-output', summary, advice: DAEMON_START.stderrAdvice, evidence: [] };
  }
  const workers = workersOf(facts, master);
  // The app workers are forked only once the agent has started.
  const apps = workers.filter((worker) => roleOf(worker) === 'app');
  const starting =
    apps.length > 0 ? apps.filter((app) => !listensOf(app).some(({ time }) => time < stop.time)) : workers;
  const cause = hungCause(facts, starting, stop.time);
  const isDaemon = stderrBytes !== undefined && cause.cause === 'never-ready';
  return isDaemon ? { ...cause, advice: `${cause.advice as string} ${DAEMON_START.timeoutAdvice}` } : cause;
}

function masterCause({ exits }: Facts, master: Process): Cause {
  const { error, call } = exits.get(master) ?? {};
  const shared = { origin: error ?? call, evidence: sourcesOf([error]) };
  if (error) {
    const advice = sentences(stackAdvice(error), messageAdvice(error, "the master's standard error"));
    return { ...shared, cause: 'uncaught-error', summary: `the master had ${uncaughtText(error.fields)}.`, advice };
  }
  return call
    ? {
        ...shared,
        cause: 'exit',
        summary: 'the master called process.exit.',
        advice: exitCallAdvice(call, 'standard error'),
      }
    : { ...shared, cause: 'master-gone', summary: 'something ended the master.', advice: KILLED_ADVICE };
}

export function firstCauseOf(facts: Facts, start: FailedStart): Cause {
  const { master, deaths, family } = start;
  const [death] = deaths;
  if (death) return deathCause(facts, death);
  const [failure] = family.flatMap(failedListensOf).sort(byTime);
  const process = failure?.channel?.child ?? failure?.writer;
  return (
    (process && listenCause(process, failedListensOf(process))) ?? stopCause(facts, start) ?? masterCause(facts, master)
  );
}
