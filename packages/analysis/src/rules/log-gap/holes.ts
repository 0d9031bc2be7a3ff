// Reports gaps in the message numbers.
import { sum } from '../../collections';
import { closingOf } from '../../computed/coverage';
import { type Facts, computedOnce } from '../../computed/facts';
import { lacksLoggerFile } from '../../computed/silence';
import { countText } from '../../formatting/numbers';
import { namesOf } from '../../formatting/phrases';
import { type Channel, type Process, selfOf } from '../../trace/model';
import { defineRule } from '../rule';

const FILE_ADVICE = 'A shipper or a rotation lost them. Read the files on the host.';
const LOGGER_ADVICE =
  'A shipper or a rotation lost them, or the logger is above the level info. Read the files on the host, or set EGG_CLUSTER_IPC_LOG_FILE.';

const reportersOfLosses = computedOnce(({ events }) => new Set(events('lines-lost').map(({ writer }) => writer)));

function missingLines(facts: Facts, channel: Channel, process: Process): number {
  // An earlier release logged the count of filtered messages only when the channel closed.
  const isCounted = selfOf(process) !== undefined || closingOf(channel, process) !== undefined;
  const isExplained = reportersOfLosses(facts).has(process) || lacksLoggerFile(facts, process);
  return isCounted && !isExplained ? facts.coverage.missingLines(channel, process) : 0;
}

export const holes = defineRule({
  kind: 'log-gap',
  *find(facts) {
    for (const channel of facts.trace.channels) {
      for (const process of [channel.parent, channel.child]) {
        const count = missingLines(facts, channel, process);
        const { run } = facts.life(process);
        if (count > 0)
          yield { process, count, time: run.start, until: run.end, identity: `holes ${process.run}`, fault: 'holes' };
      }
    }
  },
  describe(group, { trace }) {
    const count = sum(group, (hole) => hole.count);
    const lacks = `The log of ${namesOf(group)} lacks ${countText(count, 'line')}`;
    return {
      severity: 'note',
      values: { lines: count },
      count,
      summary: `${lacks}: the numbers of its messages have gaps that no count explains.`,
      advice: selfOf(group[0].process)?.sink === 'file' ? FILE_ADVICE : LOGGER_ADVICE,
      evidence: group.flatMap(({ process }) => trace.lastLineOf(process)),
      blindSpot: `${lacks}.`,
    };
  },
});
