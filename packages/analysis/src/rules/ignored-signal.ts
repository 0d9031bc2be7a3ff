import { namesOf, periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { defineRule, msBetween, occurrenceOf, roleKey } from './rule';

/** A process that handled a stop signal and kept working. If its parent sent the signal, `slowShutdown` reports that. */
export const ignoredSignal = defineRule({
  kind: 'slow-shutdown',
  find: ({ events, life }) =>
    events('resumed')
      .filter(({ writer }) => life(writer).requestsFromParent.length === 0)
      .map((event) => ({
        ...occurrenceOf(event, `${roleKey(event.writer)} ${event.fields.asked}`, String(event.fields.asked)),
        time: event.time - event.fields.ms * 1000,
        until: event.time,
      })),
  describe(group) {
    const [{ process, time, until, event }] = group;
    const { asked } = event.fields;
    const others = group.filter((each) => each.process !== process);
    return {
      // Programs use SIGQUIT and SIGINT for other things too, but a supervisor follows SIGTERM with SIGKILL.
      severity: asked === 'SIGTERM' ? 'warning' : 'note',
      values: { durationMs: msBetween(time, until) },
      cause: 'signal-ignored',
      summary: sentences(
        `${process.name} received ${asked} and was still working ${periodText(time, until)} later, so it counts as running again.`,
        others.length > 0 && `So did ${namesOf(others)}.`,
      ),
      advice: `If ${asked} should stop it, close its servers and disconnect its workers in the handler for that signal.`,
      evidence: sourcesOf(group),
    };
  },
});
