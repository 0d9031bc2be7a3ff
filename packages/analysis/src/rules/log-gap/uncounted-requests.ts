import { lacksFinalCount } from '../../computed/open-requests';
import { namesOf } from '../../formatting/phrases';
import { sourcesOf } from '../../trace/events';
import { appKey, defineRule, exitTopic } from '../rule';

/** Workers that a stop signal ended at once. `worker-died` says the same about a death. */
export const uncountedRequests = defineRule({
  kind: 'log-gap',
  find: (facts) =>
    facts.trace.processes
      .filter((process) => !facts.deaths.has(process) && lacksFinalCount(facts, process))
      .map((process) => ({
        process,
        time: facts.life(process).goneAt,
        identity: `requests ${appKey(facts, process)}`,
      })),
  describe(group, { life }) {
    const { fatalSignal, launcher } = life(group[0].process);
    const names = namesOf(group);
    return {
      severity: 'note',
      cause: 'no-final-count',
      values: {},
      summary: `${fatalSignal?.name ?? 'A signal'} ended ${names} at once, without a final count. It is unknown whether that cut off any requests.`,
      advice: launcher.advice.requestsCut,
      evidence: sourcesOf(
        group.map(({ process }) => life(life(process).wrapper ?? process)).map((each) => each.exit ?? each.fatalSignal),
      ),
      followsFrom: group.map(({ process }) => exitTopic(process)),
      blindSpot: `It is unknown whether ${names} ended with requests open.`,
    };
  },
});
