import { CRASH_SIGNALS } from '@ipc-trace/ipc-logger';
import { type Process, type TraceEvent, isWorker } from '../trace/model';
import { type Facts, computedOnce } from './facts';
import { readyAt } from './readiness';
import { fatalGroupSignal } from './stops';

/** The end of a worker by a signal, and the line that shows it. */
export interface SignalExit {
  process: Process;
  signal: string;
  time: number;
  line: TraceEvent;
}

/**
 * The exits of workers by a signal that their launcher does not handle there, such as the SIGINT of Ctrl-C in Egg.
 * SIGKILL and a crash are no way to ask for a stop.
 */
export const unhandledSignalExits = computedOnce((facts: Facts): SignalExit[] =>
  facts.trace.processes.filter(isWorker).flatMap((process) => {
    const { launcher, exit, end } = facts.life(process);
    const line = launcher.closeSignal && !end ? (exit ?? fatalGroupSignal(process)) : undefined;
    const signal = line?.fields.signal;
    if (!line || !signal || [launcher.closeSignal, 'SIGKILL', ...CRASH_SIGNALS].includes(signal)) return [];
    return readyAt(facts, process) < Infinity ? { process, signal, time: line.time, line } : [];
  }),
);

/**
 * Such a master waits out its time limits for exits that have happened already. It then exits, whatever is open, so a
 * master that has exited was waiting for its workers even if their lines are missing. Its starters wait with it.
 */
export function waitsForEndedWorkers(facts: Facts, master: Process): boolean {
  const { supervisor, end } = facts.life(master);
  if (master.name === 'master' && supervisor.closeSignal && end) return true;
  return unhandledSignalExits(facts).some(({ process }) => {
    const parent = process.channel?.parent;
    return (
      parent !== undefined &&
      [parent, ...(facts.life(parent).starters ?? [])].includes(master) &&
      !facts.deaths.has(process)
    );
  });
}
