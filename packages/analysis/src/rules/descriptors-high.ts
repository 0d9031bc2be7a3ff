import { largest, lastOf, sum } from '../collections';
import type { Facts } from '../computed/facts';
import { eventsNamed, sourcesOf } from '../trace/events';
import { type Process, processKey } from '../trace/model';
import { countText } from '../words/numbers';
import { periodText, sentences } from '../words/phrases';
import { type Occurrence, defineRule } from './rule';

const HIGH_SHARE = 0.9;

interface HighPeriod extends Occurrence {
  until: number;
  /** The index of the heartbeat with the most. */
  peak: number;
  hasFallen: boolean;
}

function* highPeriodsOf({ life }: Facts, process: Process): Iterable<HighPeriod> {
  const { heartbeats } = process;
  const used = (index: number): number => heartbeats.gauge(index, 'fds');
  let period: HighPeriod | undefined;
  for (let index = 0; index < heartbeats.length; index++) {
    const time = heartbeats.time(index);
    if (used(index) >= heartbeats.gauge(index, 'fdLimit') * HIGH_SHARE) {
      period ??= { process, time, until: time, peak: index, hasFallen: false, identity: processKey(process) };
      period.until = time;
      if (used(index) >= used(period.peak)) period.peak = index;
    } else if (period) {
      yield { ...period, hasFallen: true };
      period = undefined;
    }
  }
  if (period) yield { ...period, ongoing: life(process).isRunning };
}

export const descriptorsHigh = defineRule({
  kind: 'descriptors-high',
  find: (facts) => facts.trace.processes.flatMap((process) => [...highPeriodsOf(facts, process)]),
  describe(periods, { life }) {
    const { process, time, ongoing, hasFallen } = lastOf(periods);
    const { peak } = largest(periods, (period) => process.heartbeats.gauge(period.peak, 'fds'));
    const heartbeat = process.heartbeats.at(peak);
    const { fds = 0, fdLimit = 0 } = heartbeat?.fields ?? {};
    const refusals = eventsNamed(process.channel?.events, 'connection-refused');
    const hidden = eventsNamed(process.channel?.events, 'hidden').filter(
      ({ fields }) => fields.what === 'connection-refused',
    );
    // Some systems drop the whole message along with a descriptor that does not fit, so that no refusal comes.
    const waits = eventsNamed(process.channel?.events, 'connection-waiting').filter(
      (wait) => fds >= fdLimit && wait.time >= time,
    );
    const refused = refusals.length + waits.length + sum(hidden, ({ fields }) => fields.count);
    return {
      severity: hasFallen && fds < fdLimit && refused === 0 ? 'note' : 'warning',
      summary: sentences(
        `${process.name} ${ongoing ? 'uses' : 'used'} ${fds.toLocaleString('en-US')} of its ${countText(fdLimit, 'file descriptor')}.`,
        ongoing && `It has been near that limit for ${periodText(time, life(process).run.end)} or more.`,
        hasFallen && 'The number fell again.',
        refused > 0 && `The master could not hand over ${countText(refused, 'connection')} to it.`,
      ),
      advice: `At the limit, opening a file or a connection fails with EMFILE. See what it leaves open with ls -l /proc/${Number.parseInt(process.id)}/fd, or raise ulimit -n.`,
      evidence: sourcesOf([heartbeat, ...refusals, ...waits]),
      explains: [`descriptors of ${process.index}`],
    };
  },
});
