// Describes the cause of an outage, and what to do about it.
import type { Facts } from '../computed/facts';
import { childrenOf } from '../computed/lives';
import { type Outage, failureOf, isFinishedDevelopmentReload } from '../computed/outages';
import { isReadyAction } from '../integrations';
import { findEvent, listensOf } from '../trace/events';
import { type Process, roleOf } from '../trace/model';
import { type Advice, withCommand } from './advice';
import { deathText, howText } from './deaths';
import { periodText, sentences } from './phrases';
import { refusalOf } from './replacements';

/** A launcher stops the old worker within this time of what it takes for the new one's readiness. */
const REACTS_WITHIN_MICROS = 0.5e6;

const UNKNOWN_ADVICE = withCommand(
  'The logs do not show how it began. Add the log from before, and see what the workers did with:',
  'read',
);
const OWN_CLUSTER_ADVICE =
  'That app is a cluster of its own, and can only be restarted. Take the host out of the balancer first.';
const NEW_CLUSTER_ADVICE =
  "The new master runs, but none of its workers listens. Read their errors in pm2's error log, or roll back.";
const CLOSED_ADVICE =
  'Look for the call of server.close() in that worker. Have it listen again, or exit so that it is replaced.';

/** What made the launcher stop the old worker at `time`. */
function triggerOf({ trace }: Facts, next: Process, time: number): 'ready' | 'other-server' | 'timeout' {
  const isJustBefore = (earlier: number): boolean => earlier <= time && time - earlier < REACTS_WITHIN_MICROS;
  const isReadyMessage = (row: number): boolean =>
    trace.link(row).from === next && isReadyAction(trace.action(row)) && isJustBefore(trace.time(row));
  if (trace.select(isReadyMessage).length > 0) return 'ready';
  return listensOf(next).some((listen) => isJustBefore(listen.time)) ? 'other-server' : 'timeout';
}

function earlyStopText({ life, deaths }: Facts, last: Process, next: Process, { until, condition }: Outage): string {
  const { bornAt = 0, launcher } = life(next);
  const death = deaths.get(next);
  const stoppedAt = Math.max(bornAt, life(last).askedToStopAt);
  const isOver = condition.until !== undefined && !death;
  return sentences(
    `${last.name} was stopped ${periodText(bornAt, stoppedAt)} after the fork of its replacement, before that listened.`,
    isOver && `${next.name} took ${periodText(bornAt, until)} to listen.`,
    death && `${next.name} ${deathText(death, launcher)}.`,
  );
}

export function outageCauseText(facts: Facts, outage: Outage): string | false {
  const { cause, last, next, request } = outage;
  if (!last || !cause) return false;
  const [death, failure] = [facts.deaths.get(last), failureOf(facts, last)];
  if (cause === 'crash' && failure)
    return `${last.name}, the last that listened, ${death ? deathText(death, facts.life(last).launcher) : howText(failure)}.`;
  if (cause === 'stopped-early' && next) return earlyStopText(facts, last, next, outage);
  if (cause === 'server-closed') return `${last.name} closed its server without a stop request.`;
  if (cause === 'exit') return `${last.name}, the last that listened, exited by itself with code 0.`;
  return `${last.name} was stopped${request ? ` (${request})` : ''} before its replacement was forked.`;
}

function hadSiblings({ life }: Facts, master: Process, worker: Process): boolean {
  const { app, bornAt = 0 } = life(worker);
  const group = master.heartbeats.last?.fields.workers.find((each) => each.role === 'app' && each.app === app);
  const wasForkedAlong = (other: Process): boolean =>
    other !== worker &&
    roleOf(other) === 'app' &&
    life(other).app === app &&
    (life(other).bornAt ?? 0) < life(worker).endedAt &&
    life(other).endedAt > bornAt;
  return group ? group.running + group.missing > 1 : childrenOf(life, master).some(wasForkedAlong);
}

export function outageAdvice(facts: Facts, outage: Outage): string | Advice {
  const { cause, last, next, condition } = outage;
  const { subject: master } = condition;
  const { advice } = facts.life(master).launcher;
  if (!last || !cause) return UNKNOWN_ADVICE;
  if (cause === 'server-closed') return CLOSED_ADVICE;
  if (isFinishedDevelopmentReload(facts, outage)) return 'That is usual for a reload in development.';
  if (next && failureOf(facts, next) && cause !== 'crash')
    return `Fix what ended the new worker, ${next.name}, or roll back.`;
  if (next?.name === 'master' && condition.until === undefined) return NEW_CLUSTER_ADVICE;
  if (last.name === 'master')
    return cause === 'restart' ? OWN_CLUSTER_ADVICE : 'Fix what ended the master of that app.';
  if (cause === 'stopped-early' && next)
    return advice.stoppedEarly(triggerOf(facts, next, facts.life(last).askedToStopAt));
  const isClusterWorker = [last, next].some((worker) => findEvent(worker?.channel?.events, 'listening'));
  if (cause === 'restart') return advice.restartGap(isClusterWorker);
  const refusal = refusalOf(facts, master, ({ pid }) => pid === last.id);
  const moreWorkers = `While one restarts, a second worker can keep serving (${advice.moreWorkers}).`;
  return refusal?.advice ?? sentences('Fix what ends the workers.', !hadSiblings(facts, master, last) && moreWorkers);
}
