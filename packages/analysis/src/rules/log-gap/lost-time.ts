// Reports that the machine was paused, or that its clock jumped.
import { largest } from '../../collections';
import { stallsOf, wasSuspended } from '../../computed/stalls';
import { durationText } from '../../formatting/numbers';
import { namesOf, periodText } from '../../formatting/phrases';
import { sourcesOf } from '../../trace/events';
import { defineRule, msBetween, occurrenceOf } from '../rule';

export const pauses = defineRule({
  kind: 'log-gap',
  find: (facts) =>
    stallsOf(facts).flatMap((stall) =>
      wasSuspended(facts, stall) ? { ...stall, identity: `pause ${stall.process.run}`, fault: 'pause' } : [],
    ),
  describe(stalls, { clock }) {
    const { process, time, until } = largest(stalls, (stall) => stall.until - stall.time);
    const pause = `${namesOf(stalls)} were all stopped for ${periodText(time, until)} from ${clock(process, time)}`;
    return {
      severity: 'note',
      values: { durationMs: msBetween(time, until) },
      summary: `${pause}, and used no CPU. The machine or the container was paused.`,
      advice: 'Delays across that time say nothing about the service.',
      evidence: stalls.flatMap((stall) => stall.evidence),
    };
  },
});

export const clockSteps = defineRule({
  kind: 'log-gap',
  // Starts before the step, so that the period covers the skipped time.
  find: ({ events }) =>
    events('clock').map((event) => ({
      ...occurrenceOf(event, `clock ${event.writer.run}`, 'clock'),
      time: event.time - 1e6,
      until: event.time,
    })),
  describe(steps, { clock }) {
    const { writer, time, fields } = largest(steps, ({ event }) => Math.abs(event.fields.ms)).event;
    const length = durationText(Math.abs(fields.ms));
    const jump = fields.ms > 0 ? `jumped ${length} ahead, as after a suspend,` : `was set ${length} back,`;
    const summary = `The clock ${jump} to ${clock(writer, time)}.`;
    return {
      severity: 'note',
      values: { clockStepMs: fields.ms },
      count: 1,
      summary,
      advice: 'Times are shown by the clock as it was at each moment. Durations leave the jump out.',
      evidence: sourcesOf(steps),
      blindSpot: `${summary} The logs have nothing for the time in between.`,
    };
  },
});
