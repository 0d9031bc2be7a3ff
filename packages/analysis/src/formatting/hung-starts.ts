// Explains a start-up that does not finish, for the rules that report one.
import type { Facts } from '../computed/facts';
import { type HungStart, tasksOf } from '../computed/hung-starts';
import { STARVED_SHARE, starvationDuring } from '../computed/starvation';
import { capacityOf, capacityText, cpuAdvice, hasTooManyWorkers } from './cpus';
import { listText } from './numbers';
import { sentences } from './phrases';

const BLOCKED_ADVICE = 'Synchronous code delays its start.';
const STACKS_HINT = 'With EGG_CLUSTER_IPC_LOG_STACKS=1 this finding names the line.';
const WAITING_ADVICE =
  'That task waits for something that does not answer, often a database or a registry. Check that, and give the task a timeout.';

/** What the start-up is waiting for, as sentences, and what to do. */
export interface StartDelay {
  isStarved: boolean;
  text: string;
  advice: string;
}

/**
 * A start that is stopped within 20 s has had no time for a sustained shortage, so its last heartbeat decides. Any host
 * has short periods of load, so that counts only with more workers than CPUs.
 */
function starvedUntil(facts: Facts, { process, time, until, ongoing }: HungStart): number | undefined {
  const { heartbeats } = process.channel?.parent ?? process;
  const index = heartbeats.indexAt(until);
  const wasWaiting = !ongoing && heartbeats.time(index) > time && heartbeats.gauge(index, 'childWait') >= STARVED_SHARE;
  const isOversubscribed = wasWaiting && hasTooManyWorkers(capacityOf(facts, process, heartbeats.time(index)));
  return (
    starvationDuring(facts, process, time, until)?.until ?? (isOversubscribed ? heartbeats.time(index) : undefined)
  );
}

export function startDelayOf(facts: Facts, start: HungStart): StartDelay {
  const { process, until, report, isBlocked } = start;
  const tasks = tasksOf(start);
  const starvedAt = starvedUntil(facts, start);
  const capacity = starvedAt === undefined ? undefined : capacityOf(facts, process, Math.min(starvedAt, until));
  const hasStack = report?.name === 'blocking' && report.fields.at1 !== undefined;
  const advice = isBlocked ? sentences(BLOCKED_ADVICE, !hasStack && STACKS_HINT) : WAITING_ADVICE;
  return {
    isStarved: capacity !== undefined,
    text: sentences(
      capacity
        ? sentences(`The start ${start.ongoing ? 'is' : 'was'} waiting for a CPU.`, capacityText(capacity))
        : isBlocked && 'Its event loop is blocked.',
      tasks.length > 0 ? `Still open: ${listText(tasks)}.` : !capacity && 'The logs do not name the open task.',
    ),
    advice: capacity ? cpuAdvice(facts, process, capacity) : advice,
  };
}
