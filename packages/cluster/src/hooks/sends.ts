// Watches `send` on a process or a child, and the write that it leads to.
import { getSystemErrorName } from 'node:util';
import { actionText, findMangled, isObject, summarise, walk } from '@ipc-trace/ipc-logger';
import type { Channel } from '../channel';
import { type Crossing, Handle, crossingOf } from '../crossing';
import { type Method, type Patch, type Remover, attempt, removerOf, replace, wrap } from '../wrap';
import type { ClusterProtocol } from './cluster-protocol';
import type { Endpoint, Pipe } from './endpoint';
import type { SendQueue } from './send-queue';

const LARGE_BYTES = 1024 * 1024;
const THREW = Symbol('threw');

interface Wire {
  /** Node gives it an `oncomplete` only if the write has to wait. */
  request: { oncomplete?: unknown };
  content: string | Uint8Array;
  errno: number;
}

/** Whether a write went well, and `Sends#inspect` would have nothing to say about it. */
function isUneventful(pipe: Pipe, content: Wire['content'], errno: unknown): boolean {
  if (errno !== 0 || pipe.writeQueueSize !== 0 || content.length >= LARGE_BYTES / 3) return false;
  return typeof content !== 'string' || !content.includes('{}');
}

export function actionOf(message: unknown): string {
  return actionText(summarise(message).action);
}

export class Sends {
  readonly #channel: Channel;
  readonly #endpoint: Endpoint;
  readonly #pipe: Pipe;
  readonly #queue: SendQueue;
  readonly #protocol: ClusterProtocol;
  #stopDeferred: Remover | undefined;
  /** The last write, until the send that made it has returned. */
  #wire: Wire | undefined;
  #wasCounted = false;
  #depth = 0;

  constructor(channel: Channel, endpoint: Endpoint, pipe: Pipe, queue: SendQueue, protocol: ClusterProtocol) {
    this.#channel = channel;
    this.#endpoint = endpoint;
    this.#pipe = pipe;
    this.#queue = queue;
    this.#protocol = protocol;
  }

  install(): Remover {
    return removerOf([
      replace(this.#endpoint, 'send', (patch) => Sends.#sender(this, patch)),
      replace(this.#pipe, 'writeUtf8String', (patch) => Sends.#textWriter(this, patch)),
      wrap(this.#pipe, 'writeBuffer', {
        after: (_, [request, content], errno) => this.#keep({ request, content, errno } as Wire),
      }),
      () => this.#stopDeferred?.(),
    ]);
  }

  static #sender(sends: Sends, patch: Patch): Method {
    const channel = sends.#channel;
    const torrent = channel.hidden.outgoing;

    function sendAny(this: unknown, ...args: unknown[]): unknown {
      const send = patch.holder.send as Method;
      if (!patch.isActive) return send.apply(this, args);
      const crossing = attempt(() => sends.#before(args[0], args[1]));
      let result: unknown = THREW;
      sends.#enter();
      try {
        return (result = send.apply(this, args));
      } finally {
        const hasExtras = isObject(args[1]) || isObject(args[2]);
        if (sends.#leave() && crossing && (crossing.handle || !sends.#countsInTorrent(args[0])))
          attempt(() => sends.#after(crossing, result, hasExtras));
      }
    }

    // So small that V8 builds it into its caller.
    return function (message) {
      if (arguments.length !== 1 || !torrent.passesOver(channel.sent + 1) || !patch.isActive)
        return sendAny.apply(this, arguments as never);
      let result: unknown = THREW;
      sends.#enter();
      try {
        return (result = (patch.holder.send as Method).call(this, message));
      } finally {
        if (sends.#leave() && !sends.#countsInTorrent(message)) sends.#afterSurprise(message, result);
      }
    };
  }

  #enter(): void {
    this.#channel.recorder.attempts++;
    this.#depth++;
  }

  /** False if the write went to the torrent, which leaves nothing to do. */
  #leave(): boolean {
    const wasCounted = this.#wasCounted;
    this.#wasCounted = false;
    this.#depth--;
    return !wasCounted;
  }

  /** For a send whose text did not show that it is a part of the torrent. */
  #countsInTorrent(message: unknown): boolean {
    const channel = this.#channel;
    const torrent = channel.hidden.outgoing;
    const wire = this.#wire;
    try {
      if (wire === undefined || !torrent.passesOver(channel.sent + 1)) return false;
      if (!isUneventful(this.#pipe, wire.content, wire.errno) || !torrent.has(message)) return false;
    } catch {
      return false;
    }
    this.#wire = undefined;
    torrent.add(++channel.sent);
    return true;
  }

  /** The message was taken for a part of the torrent, and was none. */
  #afterSurprise(message: unknown, result: unknown): void {
    attempt(() => this.#after(this.#before(message, undefined), result, false));
  }

  static #textWriter(sends: Sends, { holder }: Patch): Method {
    const channel = sends.#channel;
    const torrent = channel.hidden.outgoing;

    return function (request, content, handle) {
      const write = holder.writeUtf8String as Method;
      const errno =
        arguments.length === 3 ? write.call(this, request, content, handle) : write.apply(this, arguments as never);
      const mayCount = sends.#depth > 0 && torrent.passesOver(channel.sent + 1) && typeof content === 'string';
      if (mayCount && torrent.hasText(content) && isUneventful(sends.#pipe, content, errno)) {
        torrent.add(++channel.sent);
        sends.#wasCounted = true;
      } else sends.#keep({ request, content, errno } as Wire);
      return errno;
    };
  }

  #keep(wire: Wire): void {
    // Node also writes by itself, to acknowledge a handle. Nobody would take that one.
    if (this.#depth > 0 || this.#stopDeferred) this.#wire = wire;
  }

  #before(message: unknown, handle: unknown): Crossing {
    const { recorder } = this.#channel;
    const crossing = crossingOf(message, true, recorder.self.now());
    if (!isObject(handle)) return crossing;
    crossing.handle = new Handle(handle);
    crossing.handle.holdOn();
    // A quick client may have left by the time of the line. In a flood most get no line, so there we take that chance.
    const isLogged = recorder.level === 'verbose' || typeof message === 'string' || !summarise(message).command;
    if (isLogged && this.#channel.hidden.tallies.size === 0) crossing.handle.lookUpAddress();
    this.#stopDeferred ??= wrap(this.#endpoint, '_send', { after: (_, [message]) => this.#afterDeferred(message) });
    return crossing;
  }

  #after(crossing: Crossing, result: unknown, hasExtras: boolean): void {
    const channel = this.#channel;
    const wire = this.#takeWire();
    const summary = summarise(crossing.message);
    const failure = this.#failure(wire, result, hasExtras);
    if (failure !== undefined) {
      if (summary.command === undefined || crossing.handle !== undefined)
        channel.failedMessage('dropped', failure, crossing);
      return;
    }

    // A socket that is already closed leaves without its handle, and then nothing is acknowledged.
    if (crossing.handle?.holdOn() && this.#endpoint._handleQueue) this.#protocol.handleSent(crossing.micros);
    let action = '';
    if (summary.command === undefined) {
      crossing.number = ++channel.sent;
      walk.sawNonJson = false;
      action = channel.message(crossing, summary);
    } else if (summary.command === 'NODE_CLUSTER') this.#protocol.clusterMessage(crossing);
    if (wire) this.#inspect(wire, crossing.message, action, crossing.number);
    // Messages that never take the short way should have their time taken before they are sent.
    const torrent = channel.hidden.outgoing;
    if (torrent.action && !(wire && isUneventful(this.#pipe, wire.content, wire.errno))) channel.hidden.end(torrent);
  }

  #failure(wire: Wire | undefined, result: unknown, hasExtras: boolean): string | undefined {
    if (result === THREW) return hasExtras ? 'send-threw' : 'serialization-threw';
    if (wire?.errno) return getSystemErrorName(wire.errno);
    return !wire && result === false && !this.#endpoint.connected ? 'channel-closed' : undefined;
  }

  /** Node calls `_send` itself for the messages that it kept back behind a handle. Their numbers are not known here. */
  #afterDeferred(message: unknown): void {
    const wire = this.#depth === 0 ? this.#takeWire() : undefined;
    if (!wire) return;
    // Egg's sticky hand-offs come this way, and a short text that has left holds no fault.
    const hasLeft = wire.errno === 0 && wire.request.oncomplete === undefined;
    if (hasLeft && typeof message === 'string' && wire.content.length < LARGE_BYTES / 3) return;
    const isInternal = summarise(message).command !== undefined;
    if (!wire.errno) this.#inspect(wire, message, isInternal ? '' : actionOf(message), isInternal ? undefined : 0);
    else if (!isInternal)
      this.#channel.fault('write-failed', { name: actionOf(message), reason: getSystemErrorName(wire.errno) });
  }

  #takeWire(): Wire | undefined {
    const wire = this.#wire;
    this.#wire = undefined;
    return wire;
  }

  #inspect({ request, content }: Wire, message: unknown, action: string, number: number | undefined): void {
    const channel = this.#channel;
    const isQueued = request.oncomplete !== undefined;
    const bytes = isQueued || content.length >= LARGE_BYTES / 3 ? Buffer.byteLength(content) : 0;
    if (isQueued) this.#queue.add({ action, bytes, number });
    if (number === undefined) return;
    const shownNumber = channel.numbersSent && number > 0 ? number : undefined;
    if (bytes >= LARGE_BYTES) channel.fault('large', { name: action, bytes, number: shownNumber });
    // JSON writes a Map or a Set as {}, and an Error too unless it has fields of its own. Those the serializer sees.
    if (typeof content === 'string' && (walk.sawNonJson || content.includes('{}'))) {
      const mangled = findMangled(message);
      if (mangled) channel.fault('mangled', { name: action, ...mangled, number: shownNumber });
    }
  }
}
