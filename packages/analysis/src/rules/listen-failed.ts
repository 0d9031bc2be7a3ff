import { between, lastOf } from '../collections';
import { listenAdvice } from '../formatting/listens';
import { namesOf, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { TraceEvent } from '../trace/model';
import { defineRule, occurrenceOf } from './rule';

const SAME_FAILURE_MICROS = 1e6;

/** The master binds the address for a worker, and logs that failure too. It makes the path of a Unix socket relative. */
function isOnBehalfOfWorker(own: TraceEvent<'listen-failed'>, all: TraceEvent<'listen-failed'>[]): boolean {
  if (own.channel || own.writer.name !== 'master') return false;
  const endOf = ({ fields }: typeof own): string | undefined => fields.address?.split(/[/:]/).at(-1);
  return between(all, own.time - SAME_FAILURE_MICROS, own.time + SAME_FAILURE_MICROS).some(
    (other) => other.channel?.parent === own.writer && endOf(other) === endOf(own),
  );
}

export const listenFailed = defineRule({
  kind: 'listen-failed',
  find: ({ events }) =>
    events('listen-failed')
      .filter((event) => !isOnBehalfOfWorker(event, events('listen-failed')))
      .map((event) => {
        const { writer, channel, fields } = event;
        // Both ends of a channel log it.
        return {
          ...occurrenceOf(event, `${writer.run} ${fields.address} ${fields.reason}`, fields.reason),
          process: channel?.child ?? writer,
        };
      }),
  describe(group, { life }) {
    const { address, reason = '' } = group[0].event.fields;
    const holder = group.findLast(({ event }) => event.fields.holder !== undefined)?.event.fields.holder;
    const { process, time } = lastOf(group);
    const tries = group.filter(
      (failure) => failure.process === process && failure.event.writer === lastOf(group).event.writer,
    ).length;
    const heartbeat = process.heartbeats.last;
    const port = /:\d+$/.exec(address ?? '')?.[0] ?? address ?? '';
    const hasRecovered =
      heartbeat && heartbeat.time > time && heartbeat.fields.listening.some((each) => each.endsWith(port));
    return {
      severity: hasRecovered ? 'warning' : 'error',
      values: { attempts: tries, holderPid: holder },
      count: new Set(group.map((failure) => failure.process)).size,
      until: time,
      summary: sentences(
        `${namesOf(group)} could not listen on ${address}: ${reason}.`,
        holder !== undefined && `Process ${holder} holds that port.`,
        tries > 1 && `${process.name} has tried ${tries} times or more.`,
        hasRecovered && life(process).isRunning && 'It listens there now.',
      ),
      advice: listenAdvice({ address, reason, holder }),
      evidence: sourcesOf(group),
    };
  },
});
