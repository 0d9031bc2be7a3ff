import { firstPassing, groupBy } from '../../../collections';
import type { Facts } from '../../../computed/facts';
import { listText } from '../../../formatting/numbers';
import { periodText } from '../../../formatting/phrases';
import { type Occurrence, defineRule, msBetween } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';
import { type TraceEvent, processKey } from '../../../trace/model';

/** During a restart, the old master may run tasks alongside the new one for a moment. */
const MIN_INTERVALS = 2;
const FRESH_INTERVALS = 3;
/** Deploy tools give each release of one app a folder like this. */
const RELEASE_FOLDER = /[/\\]releases[/\\][^/\\]+/;

/** One master's runs of one task. The times are wall clock times, since each master has its own monotonic clock. */
interface Firing {
  heartbeat: TraceEvent<'alive'>;
  task: string;
  born: number;
  first: number;
  last: number;
  end: number;
}

interface Double extends Occurrence {
  until: number;
  older: Firing;
  newer: Firing;
}

function firingsIn({ trace, life }: Facts, heartbeat: TraceEvent<'alive'>): Firing[] {
  const { writer, time, fields } = heartbeat;
  const ago = (ms: number): number => trace.wallTime(writer, time) - ms * 1000;
  const end = trace.wallTime(writer, Math.min(time, life(writer).askedToStopAt));
  return fields.fired.map(({ task, firstMs, lastMs }) => ({
    heartbeat,
    task,
    born: ago(fields.up ?? 0),
    first: ago(firstMs),
    last: ago(lastMs),
    end,
  }));
}

function doubleOf({ life }: Facts, older: Firing, newer: Firing): Double | [] {
  const { writer: process, time: stated } = older.heartbeat;
  const { interval } = life(process);
  const [from, to] = [Math.max(older.first, newer.first), Math.min(older.end, newer.end)];
  if (to - from < MIN_INTERVALS * interval) return [];
  const ongoing =
    [older, newer].every(({ heartbeat }) => life(heartbeat.writer).isRunning) &&
    Math.abs(older.end - newer.end) < FRESH_INTERVALS * interval;
  const [time, until] = [stated - (older.end - from), stated - (older.end - to)];
  return {
    process,
    time,
    until,
    ongoing,
    older,
    newer,
    identity: `${processKey(process)} ${processKey(newer.heartbeat.writer)}`,
  };
}

export const scheduleDoubled = defineRule({
  kind: 'schedule-doubled',
  find(facts) {
    const firings = facts.lastHeartbeats
      .filter(({ fields }) => fields.dir !== undefined)
      .flatMap((heartbeat) => firingsIn(facts, heartbeat))
      .sort((a, b) => a.born - b.born);
    const alike = groupBy(
      firings,
      ({ heartbeat: { fields }, task }) => `${fields.host} ${fields.dir?.replace(RELEASE_FOLDER, '')} ${task}`,
    );
    return alike.flatMap((group) =>
      group.flatMap((older, index) => {
        // Only masters that started before its last run.
        const end = firstPassing(group.length, (other) => (group[other] as Firing).born > older.last);
        return group.slice(index + 1, end).flatMap((newer) => doubleOf(facts, older, newer));
      }),
    );
  },
  describe(doubles) {
    const [{ time, until, ongoing, older, newer }] = doubles;
    const [old, recent] = [older.heartbeat, newer.heartbeat];
    const tasks = listText(doubles.map((double) => double.older.task));
    const masters = `Two masters of ${old.fields.dir}, the pids ${old.writer.id} and ${recent.writer.id}`;
    return {
      severity: 'error',
      values: { tasks: doubles.length, durationMs: msBetween(time, until) },
      summary: `${masters}, ${ongoing ? 'have both been running' : 'both ran'} ${tasks} for ${periodText(time, until)}.`,
      advice: `The older one is ${old.writer.id}. If a deploy left it running, end it with kill ${old.writer.id}, and have the deploy stop the app before it starts it.`,
      evidence: sourcesOf([old, recent]),
    };
  },
});
