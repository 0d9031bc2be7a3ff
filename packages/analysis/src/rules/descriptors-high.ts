import { largest, lastOf, sum } from '../collections';
import { sampledConditions } from '../computed/conditions';
import { HIGH_DESCRIPTOR_SHARE } from '../computed/connections';
import { countText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { eventsNamed, sourcesOf } from '../trace/events';
import type { HeartbeatSample } from '../trace/model';
import { defineRule, occurrenceOfCondition } from './rule';

function isHigh(sample: HeartbeatSample): boolean {
  return sample.gauge('fds') >= sample.gauge('fdLimit') * HIGH_DESCRIPTOR_SHARE;
}

function adviceFor(pid: number): string {
  return sentences(
    'At the limit, opening a file or a connection fails with EMFILE.',
    `See what it leaves open with ls -l /proc/${pid}/fd, or raise the hard limit (ulimit -Hn, or LimitNOFILE under systemd).`,
    'Node raises the soft limit to that by itself.',
  );
}

export const descriptorsHigh = defineRule({
  kind: 'descriptors-high',
  find: (facts) =>
    facts.trace.processes
      .flatMap((process) => sampledConditions(facts, process, process.heartbeats.samples(), isHigh))
      .map(occurrenceOfCondition),
  describe(periods, { life }) {
    const { process, time, ongoing, condition } = lastOf(periods);
    const hasFallen = condition.until !== undefined;
    const readings = periods.flatMap((period) => period.condition.readings).toReversed() as typeof condition.readings;
    const heartbeat = largest(readings, ({ values }) => values.gauge('fds')).values;
    const { fds = 0, fdLimit = 0 } = heartbeat.fields;
    const refusals = eventsNamed(process.channel?.events, 'connection-refused');
    const suppressed = eventsNamed(process.channel?.events, 'hidden').filter(
      ({ fields }) => fields.what === 'connection-refused',
    );
    // Some systems drop the whole message if its descriptor cannot be received, so that no refusal is sent.
    const waits = eventsNamed(process.channel?.events, 'connection-waiting').filter(
      (wait) => fds >= fdLimit && wait.time >= time,
    );
    const refused = refusals.length + waits.length + sum(suppressed, ({ fields }) => fields.count);
    return {
      severity: hasFallen && fds < fdLimit && refused === 0 ? 'note' : 'warning',
      values: { descriptors: fds, descriptorLimit: fdLimit, refusedConnections: refused },
      summary: sentences(
        `${process.name} ${ongoing ? 'uses' : 'used'} ${fds.toLocaleString('en-US')} of its ${countText(fdLimit, 'file descriptor')}.`,
        ongoing && `It has been near that limit for ${periodText(time, life(process).run.end)} or more.`,
        hasFallen && 'The number fell again.',
        refused > 0 && `The master could not hand over ${countText(refused, 'connection')} to it.`,
      ),
      advice: adviceFor(Number.parseInt(process.id)),
      evidence: sourcesOf([heartbeat, ...refusals, ...waits]),
      explains: [`descriptors of ${process.index}`],
    };
  },
});
