import { byTime, largest } from '../collections';
import type { Facts } from '../computed/facts';
import { type Source, processKey } from '../trace/model';
import { countText } from '../words/numbers';
import { periodText, sentences } from '../words/phrases';
import { type Occurrence, defineRule } from './rule';

/** Its `process` is the master. */
interface Outage extends Occurrence {
  until: number;
  address: string | undefined;
  app: string | undefined;
  evidence: Source[];
}

/** The start of one outage is worked out from each line about it, to the millisecond. */
const SAME_OUTAGE_MICROS = 0.1e6;

function outagesOf({ events, states, life }: Facts): Outage[] {
  const logged = [...events('outage'), ...events('outage-end')].map((line) => ({ line, ...line.fields }));
  const stated = states.flatMap((line) => line.fields.outages.map((outage) => ({ line, ...outage })));
  const outages: Outage[] = [];
  for (const { line, address, app, ms } of [...logged, ...stated].sort((a, b) => byTime(a.line, b.line))) {
    const { writer: master, source } = line;
    const time = line.time - ms * 1000;
    const isSame = (other: Outage): boolean =>
      other.process === master && other.address === address && Math.abs(other.time - time) < SAME_OUTAGE_MICROS;
    const known = outages.findLast(isSame);
    const outage = known ?? {
      process: master,
      time,
      until: time,
      address,
      app,
      evidence: [],
      identity: `${processKey(master)} ${address}`,
    };
    const isOver = line.name === 'outage-end';
    outage.ongoing = !isOver && life(master).isRunning;
    outage.until = isOver ? line.time : master.lastTime;
    outage.evidence.push(source);
    if (!known) outages.push(outage);
  }
  return outages;
}

function workersText({ process: master, app }: Outage): string | false {
  const workers = master.heartbeats.last?.fields.workers.find((group) => group.role === 'app' && group.app === app);
  if (!workers) return false;
  const { running } = workers;
  return running === 0
    ? 'No worker runs.'
    : `${countText(running, 'worker')} ${running === 1 ? 'runs, but does' : 'run, but do'} not listen.`;
}

export const notListening = defineRule({
  kind: 'not-listening',
  find: outagesOf,
  describe(outages, { life, clock }) {
    const longest = largest(outages, ({ time, until }) => until - time);
    const { process: master, address, app, time, until, ongoing, evidence } = longest;
    const [length, from] = [periodText(time, until), clock(master, time)];
    const place = `${address}${app ? ` (${app})` : ''}`;
    return {
      severity: 'error',
      time,
      summary: sentences(
        ongoing
          ? `Nobody has listened on ${place} for ${length}, since ${from}.`
          : `Nobody listened on ${place} for ${length}, from ${from}.`,
        ongoing && workersText(longest),
        outages.length > 1 && `That is the longest of ${outages.length} outages.`,
      ),
      advice: life(master).launcher.advice.notListening,
      evidence: [...evidence, ...outages.flatMap((outage) => outage.evidence)],
    };
  },
});
