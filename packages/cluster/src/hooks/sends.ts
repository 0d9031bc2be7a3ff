// Watches `send` on a process or a child, and the write that it leads to.
import { actionText, builtin, commandOf, debugError, isObject, parseJson, summarise } from '@ipc-trace/ipc-logger';
import { getSystemErrorName } from '../host/builtins';
import type { Identity } from '../host/identity';
import { type Method, type Patch, type Remover, attempt, removerOf, replace, wrap } from '../host/wrap';
import type { ChannelFacts, Sending } from '../recording/facts';
import { Handle } from '../recording/handle';
import type { ClusterProtocol } from './cluster-protocol';
import type { Endpoint, Pipe } from './node-fields';
import type { SendQueue } from './send-queue';

const THREW = Symbol('threw');
/** With `advanced` serialization, each message starts with its length. */
const LENGTH_BYTES = 4;

interface Write {
  /** Node gives it an `oncomplete` only if the write has to wait. */
  request: { oncomplete?: unknown };
  content: string | Uint8Array;
  errno: number;
}

export interface SendParts {
  self: Identity;
  channel: ChannelFacts;
  endpoint: Endpoint;
  pipe: Pipe;
  queue: SendQueue;
  protocol: ClusterProtocol;
}

export function actionOf(message: unknown): string {
  return actionText(summarise(message).action);
}

export function watchSends({ self, channel, endpoint, pipe, queue, protocol }: SendParts): Remover {
  /** The last write, until the send that made it has returned. */
  let lastWrite: Write | undefined;
  let depth = 0;
  let stopWatchingLateWrites: Remover | undefined;

  function sender(patch: Patch): Method {
    return function (message, second) {
      const send = patch.holder.send as Method;
      if (!patch.isActive) return send.apply(this, arguments as never);
      let command: string | undefined;
      let handle: Handle | undefined;
      let sending: Sending | undefined;
      let micros = 0;
      try {
        command = commandOf(message);
        if (isObject(second)) handle = hold(second);
        if (command === undefined) sending = channel.sending(message, handle);
        if (command !== undefined || handle !== undefined) micros = self.now();
      } catch (error) {
        debugError(error);
      }
      let result: unknown = THREW;
      lastWrite = undefined;
      depth++;
      try {
        return (result = send.apply(this, arguments as never));
      } finally {
        depth--;
        try {
          const write = takeWrite();
          const failure = failureOf(write, result, handle !== undefined || isObject(arguments[2]));
          if (failure === undefined) passed(message, command, sending, handle, micros, write);
          else if (command === undefined) channel.dropped(sending, failure);
          else if (handle !== undefined) channel.dropped(channel.sending(message, handle), failure);
        } catch (error) {
          debugError(error);
        }
      }
    };
  }

  function passed(
    message: unknown,
    command: string | undefined,
    sending: Sending | undefined,
    handle: Handle | undefined,
    micros: number,
    write: Write | undefined,
  ): void {
    // A socket that is already closed leaves without its handle, and then nothing is acknowledged.
    if (handle?.holdOn() && endpoint._handleQueue) protocol.handleSent(micros);
    if (command === undefined) channel.sent(sending, write?.content);
    else if (command === 'NODE_CLUSTER') protocol.clusterMessage(message, true, micros, handle);
    if (write?.request.oncomplete !== undefined)
      queue.add(command === undefined ? (sending?.summary.action ?? '') : undefined, write.content);
  }

  function failureOf(write: Write | undefined, result: unknown, hasExtras: boolean): string | undefined {
    if (result === THREW) return hasExtras ? 'send-threw' : 'serialization-threw';
    if (write !== undefined) return write.errno ? getSystemErrorName(write.errno) : undefined;
    return result === false && !endpoint.connected ? 'channel-closed' : undefined;
  }

  function hold(object: object): Handle {
    const handle = new Handle(object);
    handle.holdOn();
    stopWatchingLateWrites ??= wrap(endpoint, '_send', { after: (_, [message]) => afterLateWrite(message) });
    return handle;
  }

  /** Node calls `_send` itself for the messages that it kept back behind a handle. */
  function afterLateWrite(message: unknown): void {
    const write = depth === 0 ? takeWrite() : undefined;
    if (!write) return;
    const isOwn = commandOf(message) === undefined;
    if (isOwn && write.errno)
      channel.event('write-failed', { name: actionOf(message), reason: getSystemErrorName(write.errno) });
    else if (isOwn) channel.wroteLate(message, write.content);
    if (write.request.oncomplete !== undefined) queue.add(isOwn ? summarise(message).action : undefined, write.content);
  }

  function writer({ holder }: Patch, name: string): Method {
    return function (request, content) {
      const errno = (holder[name] as Method).apply(this, arguments as never);
      if (depth > 0 || stopWatchingLateWrites) lastWrite = { request, content, errno } as Write;
      else if (!errno) attempt(() => wroteUnseen(content as Write['content']));
      return errno;
    };
  }

  /** Node acknowledges a handle by itself. Any other such write is from a copy of `send` that was taken before we came. */
  function wroteUnseen(content: Write['content']): void {
    const message: unknown =
      typeof content === 'string' ? parseJson(content) : builtin('node:v8').deserialize(content.subarray(LENGTH_BYTES));
    if (commandOf(message) === undefined) channel.sent(channel.sending(message), content);
  }

  function takeWrite(): Write | undefined {
    const write = lastWrite;
    lastWrite = undefined;
    return write;
  }

  return removerOf([
    replace(endpoint, 'send', sender),
    ...['writeUtf8String', 'writeBuffer'].map((name) => replace(pipe, name, (patch) => writer(patch, name))),
    () => stopWatchingLateWrites?.(),
  ]);
}
