import { exitCallAdvice } from '../formatting/deaths';
import { namesOf, sentences, withApp } from '../formatting/phrases';
import { replacementText } from '../formatting/replacements';
import { isServer, isWorker } from '../trace/model';
import { appKey, defineRule, exitTopic, locationOf, msBetween, occurrenceOf } from './rule';

/** A worker that called `process.exit(0)` without a stop request. Other rules warn if that cut off any work. */
export const deliberateExit = defineRule({
  kind: 'worker-died',
  find: (facts) =>
    [...facts.exits.values()].flatMap(({ process, kind, call }) =>
      call && kind === 'finished' && (isWorker(process) || isServer(process)) && !facts.deaths.has(process)
        ? occurrenceOf(call, `${appKey(facts, process)} exit ${call.fields.at1}`)
        : [],
    ),
  describe(exits, facts) {
    const [{ process, time, event }] = exits;
    const { app, launcher, bornAt } = facts.life(process);
    return {
      severity: 'note',
      cause: 'exit',
      values: { exitCode: 0, uptimeMs: bornAt && msBetween(bornAt, time) },
      summary: sentences(
        `${withApp(process.name, app)} exited with code 0 by calling process.exit, without a stop request.`,
        replacementText(facts, process, time),
        exits.length > 1 && `So did ${namesOf(exits.slice(1))}.`,
      ),
      advice: `That may be intended. ${exitCallAdvice(event, launcher.errorLog)}`,
      ...locationOf(event),
      evidence: exits.map(({ source }) => source),
      followsFrom: exits.map((exit) => exitTopic(exit.process)),
    };
  },
});
