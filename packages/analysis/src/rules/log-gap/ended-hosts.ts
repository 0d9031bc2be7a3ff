// Reports a host whose log ends long before those of the other hosts, as that of a deleted pod does.
import { periodText } from '../../formatting/phrases';
import { isClusterMember } from '../../trace/model';
import { defineRule, msBetween } from '../rule';

export const endedHosts = defineRule({
  kind: 'log-gap',
  find: ({ trace, life }) =>
    trace.processes.flatMap((process) => {
      const { run, endedAt } = life(process);
      const wasCutOff =
        run.outlivedBy === 'other-hosts' && endedAt === Infinity && process.lastTime > 0 && isClusterMember(process);
      return wasCutOff && run.host
        ? { process, time: run.end, until: trace.end, identity: `ended ${run.host}`, fault: 'ended' }
        : [];
    }),
  describe([{ process, time }], { trace, life, clock }) {
    const lead = periodText(trace.wallTime(process, time), trace.wallPeriod.until);
    const summary = `The log of host ${life(process).run.host} ends at ${clock(process, time)}, ${lead} before the others.`;
    return {
      severity: 'note',
      values: { durationMs: msBetween(trace.wallTime(process, time), trace.wallPeriod.until) },
      count: 1,
      summary,
      advice: 'If that host is still there, add its newer log.',
      evidence: trace.lastLineOf(life(process).run.lastWriter),
      blindSpot: summary,
    };
  },
});
