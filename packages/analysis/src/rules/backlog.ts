import { largest } from '../collections';
import type { Facts } from '../computed/facts';
import { type Channel, type Process, type Source, type TraceEvent, otherEnd, processKey } from '../trace/model';
import { durationText, sizeText } from '../words/numbers';
import { type Occurrence, defineRule } from './rule';

/** A smaller queue that empties sooner is a burst. */
const SERIOUS_BYTES = 4 * 2 ** 20;
const SERIOUS_MS = 2000;

const ADVICE =
  "The queue is the sender's memory, and every later message waits behind it. Pause when send() returns false, and go on in its callback.";

interface Queue extends Omit<Occurrence, 'identity'> {
  until: number;
  receiver: Process;
  bytes: number;
  action: string | undefined;
  hasEnded: boolean;
  evidence: Source[];
}

type Reading = Pick<TraceEvent, 'writer' | 'time' | 'source'> & {
  channel: Channel;
  bytes: number;
  ms: number;
  name?: string;
  isLast: boolean;
};

/** What events and the last heartbeats say of the queues, in order of time. */
function readingsOf({ events, states, life }: Facts): Reading[] {
  const logged = [...events('backlog'), ...events('backlog-end')].flatMap(
    ({ name, writer, time, source, channel, fields }) =>
      channel ? { writer, time, source, channel, ms: 0, ...fields, isLast: name === 'backlog-end' } : [],
  );
  const stated = states.flatMap(({ writer, time, source, fields }) =>
    fields.queues.flatMap((queue) => {
      const channel = life(writer).channels.findLast((each) => otherEnd(each, writer).id === queue.pid);
      return channel ? { writer, time, source, channel, ...queue, isLast: false } : [];
    }),
  );
  return [...logged, ...stated].sort((a, b) => a.time - b.time);
}

function* queuesOf(facts: Facts): Iterable<Queue> {
  const open = new Map<string, Queue>();
  for (const { writer, channel, time, source, bytes, ms, name, isLast } of readingsOf(facts)) {
    const id = `${writer.index} ${channel.id}`;
    const queue = open.get(id) ?? {
      process: writer,
      receiver: otherEnd(channel, writer),
      time,
      until: time,
      bytes,
      action: name,
      hasEnded: false,
      evidence: [],
    };
    queue.time = Math.min(queue.time, time - ms * 1000);
    queue.until = time;
    queue.evidence.push(source);
    if (bytes > queue.bytes) Object.assign(queue, { bytes, action: name });
    open.set(id, queue);
    if (!isLast) continue;
    open.delete(id);
    yield { ...queue, hasEnded: true };
  }
  for (const queue of open.values()) yield { ...queue, ongoing: facts.life(queue.process).isRunning };
}

function isSerious({ bytes, time, until, hasEnded }: Queue, { life }: Facts, process: Process): boolean {
  // One that has only just begun when the logs end may be a burst too.
  const lastSeen = hasEnded ? until : life(process).run.end;
  return bytes >= SERIOUS_BYTES || lastSeen - time >= SERIOUS_MS * 1000 || (!hasEnded && !life(process).isRunning);
}

export const backlog = defineRule({
  kind: 'backlog',
  find: (facts) => Array.from(queuesOf(facts), (queue) => ({ ...queue, identity: processKey(queue.process) })),
  describe(queues, facts) {
    const { process, receiver, bytes, action, hasEnded, ongoing, evidence } = largest(queues, (queue) => queue.bytes);
    const longest = largest(queues, ({ time, until }) => until - time);
    const size = `${hasEnded ? '' : 'at least '}${sizeText(bytes)}`;
    const stood =
      longest.until > longest.time
        ? `, and ${ongoing ? 'has ' : ''}stood for ${durationText((longest.until - longest.time) / 1000)}`
        : '';
    return {
      severity: queues.some((queue) => isSerious(queue, facts, process)) ? 'warning' : 'note',
      summary: `${process.name} sent faster than ${receiver.name} read. Its queue reached ${size}, mostly ${action}${stood}.`,
      advice: ADVICE,
      evidence: [...evidence.slice(-1), ...queues[0].evidence],
    };
  },
});
