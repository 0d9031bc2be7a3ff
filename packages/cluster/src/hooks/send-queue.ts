import { type GivenFields, actionText } from '@ipc-trace/ipc-logger';
import type { ChannelFacts } from '../facts';
import type { Identity } from '../host/identity';
import type { Pipe } from './node-fields';

const BACKLOG_BYTES = 1024 * 1024;
/** A queue of fewer messages is reported as a large payload, and not as a backlog. */
const BACKLOG_MESSAGES = 8;

interface Write {
  /** Undefined for one of Node's own messages. */
  action: string | undefined;
  bytes: number;
}

function heaviestAction(writes: readonly Write[]): string | undefined {
  const totals = new Map<string, number>();
  for (const { action = '', bytes } of writes) totals.set(action, (totals.get(action) ?? 0) + bytes);
  const heaviest = [...totals].sort((a, b) => b[1] - a[1])[0]?.[0];
  return heaviest && actionText(heaviest);
}

/** Tracks the writes that the operating system has not accepted yet, to report a backlog and unsent messages. */
export class SendQueue {
  readonly #self: Identity;
  readonly #channel: ChannelFacts;
  readonly #pipe: Pipe;
  #writes: Write[] = [];
  #trimAt = 1024;
  #reportAt = BACKLOG_BYTES;
  #backlog: { since: number; peak: number; name: string | undefined } | undefined;

  constructor(self: Identity, channel: ChannelFacts, pipe: Pipe) {
    this.#self = self;
    this.#channel = channel;
    this.#pipe = pipe;
  }

  /** Records a write that had to be queued. */
  add(action: string | undefined, content: string | Uint8Array): void {
    const write = { action, bytes: Buffer.byteLength(content) };
    if (this.#writes.push(write) >= this.#trimAt) this.#trimAt = Math.max(1024, this.#trim().length * 2);
    const bytes = this.#pipe.writeQueueSize ?? 0;
    if (this.#backlog) this.#backlog.peak = Math.max(this.#backlog.peak, bytes);
    if (bytes < this.#reportAt || this.#trim().length < BACKLOG_MESSAGES) return;
    const name = heaviestAction(this.#writes);
    this.#reportAt = bytes * 2;
    this.#backlog = { since: this.#backlog?.since ?? this.#self.now(), peak: bytes, name };
    this.#channel.event('backlog', { name, bytes, messages: this.#writes.length });
  }

  /** Keeps the newest writes that the queued bytes account for. */
  #trim(): Write[] {
    let first = this.#writes.length;
    for (let left = this.#pipe.writeQueueSize ?? 0; left > 0 && first > 0;)
      left -= (this.#writes[--first] as Write).bytes;
    return first === 0 ? this.#writes : (this.#writes = this.#writes.slice(first));
  }

  tick(now: number): void {
    if (this.#writes.length > 0 && this.#trim().length === 0) this.#endBacklog(now);
  }

  state(now: number): GivenFields<'alive'> {
    if (!this.#backlog) return {};
    const { since, name = '' } = this.#backlog;
    return {
      queues: [
        { pid: this.#channel.ends.peerId, bytes: this.#pipe.writeQueueSize ?? 0, ms: (now - since) / 1000, name },
      ],
    };
  }

  #endBacklog(now: number): void {
    const backlog = this.#backlog;
    this.#backlog = undefined;
    this.#reportAt = BACKLOG_BYTES;
    if (backlog)
      this.#channel.event('backlog-end', {
        name: backlog.name,
        bytes: backlog.peak,
        ms: Math.round((now - backlog.since) / 1000),
      });
  }

  /** `deferred` has the actions of the last messages, which Node holds until a handle is acknowledged. */
  close(deferred: readonly string[]): void {
    this.#endBacklog(this.#self.now());
    const unsent = this.#trim().filter((write) => write.action !== undefined);
    const count = unsent.length + deferred.length;
    if (count > 0)
      this.#channel.unsent(count, { name: heaviestAction(unsent) ?? deferred[0], bytes: this.#pipe.writeQueueSize });
    this.#writes = [];
  }
}
