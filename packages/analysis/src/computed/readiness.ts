import { listensOf } from '../trace/events';
import type { Process } from '../trace/model';
import { type Facts, computedOnce } from './facts';
import { startingProcesses } from './silence';

/** A process that opens its first server later than this was not starting all that time. */
const MAX_STARTUP_MICROS = 600e6;

function readyTimeOf(facts: Facts, process: Process): number {
  if (startingProcesses(facts).has(process)) return Infinity;
  const { heartbeats } = process;
  const { bornAt = 0, interval } = facts.life(process);
  const last = heartbeats.length - 1;
  const listenedAt = listensOf(process)[0]?.time ?? heartbeats.time(last) - heartbeats.gauge(last, 'serving') * 1000;
  if (listenedAt - bornAt < MAX_STARTUP_MICROS) return listenedAt;
  let index = 0;
  while (heartbeats.gauge(index, 'starting') > 0) index++;
  return index > 0 ? Math.min(heartbeats.time(index - 1) + interval, heartbeats.time(index) || Infinity) : bornAt;
}

const readyTimes = computedOnce((facts) => facts.trace.processes.map((process) => readyTimeOf(facts, process)));

/** When a process finished starting. Infinity if it has not, and the time of its birth if the logs do not show it. */
export function readyAt(facts: Facts, process: Process): number {
  return readyTimes(facts)[process.index] as number;
}
