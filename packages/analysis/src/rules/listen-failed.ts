import { lastOf } from '../collections';
import { namesOf, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { defineRule, occurrenceOf } from './rule';

const ADVICE: Record<string, string | undefined> = {
  EADDRINUSE: 'Another process has that address, often an earlier instance of this service. Find it with: ss -ltnp',
  EACCES: 'This user may not bind that address. Ports below 1024 need a privilege.',
  EADDRNOTAVAIL: 'This host does not have that address. Check the hostname in the configuration.',
};

function holderAdvice(pid: number): string {
  return `That is often an earlier instance of this service. See what it is with ps -fp ${pid}, and stop it or use another port.`;
}

export const listenFailed = defineRule({
  kind: 'listen-failed',
  find: ({ events }) =>
    events('listen-failed').map((event) => {
      const { writer, channel, fields } = event;
      // Both ends of a channel log it.
      return {
        ...occurrenceOf(event, `${writer.run} ${fields.address} ${fields.reason}`),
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
      advice:
        holder === undefined ? (ADVICE[reason] ?? 'Check the address in the configuration.') : holderAdvice(holder),
      evidence: sourcesOf(group),
    };
  },
});
