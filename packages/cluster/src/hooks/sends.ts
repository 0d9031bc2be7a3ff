// Watches `send` on a process or a child, and the write that it leads to.
import { actionText, at, builtin, commandOf, debugError, isObject, parseJson, summarise } from '@ipc-trace/ipc-logger';
import type { ChannelFacts, Sending } from '../facts';
import { getSystemErrorName } from '../host/builtins';
import type { Identity } from '../host/identity';
import { type Method, type Patch, type Remover, attempt, removerOf, replace, watcher } from '../host/wrap';
import { Handle } from '../messages/handle';
import type { ClusterProtocol } from './cluster-protocol';
import type { Endpoint, Pipe } from './node-fields';
import type { SendQueue } from './send-queue';

const THREW = Symbol('threw');
/** With `advanced` serialization, each message starts with its length. */
const LENGTH_BYTES = 4;

interface Write {
  /** Node sets `oncomplete` only if the write is queued. */
  request: { oncomplete?: unknown };
  content: string | Uint8Array;
  errno: number;
}

/** The objects of one channel that `watchSends` needs. */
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
  const { messages } = channel;
  /** The last write, until the send that made it has returned. */
  let lastWrite: Write | undefined;
  let depth = 0;
  let stopWatchingLateWrites: Remover | undefined;
  /** Node makes one options object for each send, and keeps it while the message waits behind a handle. */
  const counted = new WeakSet<object>();

  function sender(patch: Patch, name: 'send' | '_send'): Method {
    return function (message, second) {
      const send = patch.holder[name] as Method;
      if (!patch.isActive) return send.apply(this, arguments as never);
      let command: string | undefined;
      let handle: Handle | undefined;
      let sending: Sending | undefined;
      let micros = 0;
      try {
        command = commandOf(message);
        if (isObject(second)) handle = hold(second);
        if (command === undefined) sending = messages.sending(message, handle);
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
          else if (command === undefined) messages.dropped(sending, failure);
          else if (handle !== undefined) messages.dropped(messages.sending(message, handle), failure);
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
    // For a socket that is already closed, Node sends the message without a handle, so no acknowledgement follows.
    if (handle?.captureNative() && endpoint._handleQueue) protocol.handleSent(micros);
    if (command === undefined) messages.sent(sending, write?.content);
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
    handle.captureNative();
    watchLateWrites();
    return handle;
  }

  /** After a handle has been sent, Node may delay later writes until it is acknowledged. */
  function watchLateWrites(): void {
    stopWatchingLateWrites ??= replace(endpoint, '_send', innerSender);
  }

  /** `_send` is called by `send`, by a copy of `send` made before the tracer loaded, and by Node for delayed writes. */
  function innerSender(patch: Patch): Method {
    const sendFromCopy = sender(patch, '_send');
    const sendLate = watcher('_send', { after: (_, [message]) => afterLateWrite(message) })(patch);
    return function (message, handle, options) {
      const isNew = isObject(options) && !counted.has(options);
      if (isNew && (handle || endpoint._handleQueue)) counted.add(options);
      if (depth > 0) return (patch.holder._send as Method).apply(this, arguments as never);
      const isFromCopy = isNew && attempt(() => commandOf(message)) !== 'NODE_HANDLE';
      return (isFromCopy ? sendFromCopy : sendLate).apply(this, arguments as never);
    };
  }

  function afterLateWrite(message: unknown): void {
    const write = takeWrite();
    if (!write) return;
    const isOwn = commandOf(message) === undefined;
    if (isOwn && write.errno)
      channel.event('write-failed', { name: actionOf(message), reason: getSystemErrorName(write.errno) });
    else if (isOwn) messages.wroteLate(message, write.content);
    if (write.request.oncomplete !== undefined) queue.add(isOwn ? summarise(message).action : undefined, write.content);
  }

  function writer({ holder }: Patch, name: string): Method {
    return function (request, content) {
      const errno = (holder[name] as Method).apply(this, arguments as never);
      if (depth > 0 || stopWatchingLateWrites) lastWrite = { request, content, errno } as Write;
      else if (!errno) attempt(() => wroteOutsideSend(content as Write['content']));
      return errno;
    };
  }

  /**
   * A write outside `send` is either Node's acknowledgement of a handle, or from a copy of `send` made before the
   * tracer loaded.
   */
  function wroteOutsideSend(content: Write['content']): void {
    const message: unknown =
      typeof content === 'string' ? parseJson(content) : builtin('node:v8').deserialize(content.subarray(LENGTH_BYTES));
    const hasHandle = commandOf(message) === 'NODE_HANDLE';
    const own = hasHandle ? at(message, 'msg') : message;
    if (commandOf(own) === undefined) messages.sent(messages.sending(own), content);
    if (!hasHandle) return;
    protocol.handleSent(self.now());
    watchLateWrites();
  }

  function takeWrite(): Write | undefined {
    const write = lastWrite;
    lastWrite = undefined;
    return write;
  }

  return removerOf([
    replace(endpoint, 'send', (patch) => sender(patch, 'send')),
    ...['writeUtf8String', 'writeBuffer'].map((name) => replace(pipe, name, (patch) => writer(patch, name))),
    () => stopWatchingLateWrites?.(),
  ]);
}
