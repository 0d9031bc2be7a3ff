// Says what became of the slot of a worker that has ended.
import type { EventFields } from '@ipc-trace/ipc-logger';
import type { Facts } from '../computed/facts';
import { replacementOf } from '../computed/replacements';
import { eventsNamed } from '../trace/events';
import { type Process, isWorker } from '../trace/model';
import { durationText } from './numbers';
import { periodText } from './phrases';

/** A launcher forks the replacement within this time, unless it has a reason not to. */
const REPLACED_WITHIN_MICROS = 2e6;

/** The launcher's reason for not replacing a worker. */
export interface Refusal {
  reason: string;
  /** A clause, as in "autorestart is off". */
  why: string;
  advice: string;
  /** The replacement will come. */
  isDelay: boolean;
}

/** The last reason that the master has logged for a worker that passes `test`. */
export function refusalOf(
  { life }: Facts,
  master: Process,
  test: (fields: EventFields<'not-replaced'>) => boolean,
): Refusal | undefined {
  const logged = eventsNamed(master.events, 'not-replaced').map(({ fields }) => fields);
  const { reason = '', delayMs } =
    [...logged, ...(master.heartbeats.last?.fields.unreplaced ?? [])].findLast(test) ?? {};
  const { notReplaced = {} } = life(master).launcher;
  const [why, advice] = (Object.hasOwn(notReplaced, reason) && notReplaced[reason]) || [];
  if (why === undefined || advice === undefined) return undefined;
  return { reason, why: delayMs ? `${why} of ${durationText(delayMs)}` : why, advice, isDelay: delayMs !== undefined };
}

/** `time` is when the worker failed. False if the logs do not show what followed. */
export function replacementText(facts: Facts, worker: Process, time: number): string | false {
  const master = worker.channel?.parent;
  if (!master || !isWorker(worker)) return false;
  const replacement = replacementOf(facts, worker);
  if (replacement) {
    const { bornAt = 0 } = facts.life(replacement);
    return `${replacement.name} replaced it${bornAt > time ? ` after ${periodText(time, bornAt)}` : ''}.`;
  }
  const refusal = refusalOf(facts, master, ({ pid }) => pid === worker.id);
  if (refusal)
    return `It ${refusal.isDelay ? 'has not been replaced yet' : 'was not replaced'}, because ${refusal.why}.`;
  const { askedToStopAt, endedAt, run } = facts.life(master);
  if (Math.min(askedToStopAt, endedAt) < time + REPLACED_WITHIN_MICROS)
    return `It was not replaced, because the master ${askedToStopAt < endedAt ? 'was stopping' : 'ended'}.`;
  const hasWaited = run.hasInfoLines && master.lastTime - time >= REPLACED_WITHIN_MICROS;
  return hasWaited && `No replacement was forked in the ${periodText(time, master.lastTime)} that followed.`;
}
