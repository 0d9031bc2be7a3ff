// Watches `send` on a process or a child, and the write that it leads to.
import { getSystemErrorName } from 'node:util';
import { actionText, findMangled, internalCommand, isObject, summarise } from '@ipc-trace/ipc-logger';
import type { Channel } from '../channel';
import { type Crossing, crossingOf, withHandle } from '../crossing';
import { type Remover, wrap } from '../wrap';
import type { ClusterProtocol } from './cluster-protocol';
import type { Endpoint, Pipe } from './endpoint';
import type { SendQueue } from './send-queue';

const LARGE_BYTES = 1024 * 1024;

interface Wire {
  /** Node gives it an `oncomplete` only if the write has to wait. */
  request: { oncomplete?: unknown };
  content: string | Uint8Array;
  errno: number;
}

export function actionOf(message: unknown): string {
  return actionText(summarise(message).action);
}

export function watchSends(
  channel: Channel,
  endpoint: Endpoint,
  pipe: Pipe | undefined,
  queue: SendQueue,
  protocol: ClusterProtocol,
): Remover[] {
  const { recorder } = channel;
  let wire: Wire | undefined;
  let depth = 0;

  function takeWire(): Wire | undefined {
    const taken = wire;
    wire = undefined;
    return taken;
  }

  function inspectWrite(
    { request, content }: Wire,
    message: unknown,
    action: string,
    number: number | undefined,
  ): void {
    const isQueued = request.oncomplete !== undefined;
    const bytes = isQueued || content.length >= LARGE_BYTES / 3 ? Buffer.byteLength(content) : 0;
    if (isQueued) queue.add({ action, bytes, number });
    if (number === undefined) return;
    const shownNumber = channel.numbersSent && number > 0 ? number : undefined;
    if (bytes >= LARGE_BYTES) channel.fault('large', { name: action, bytes, number: shownNumber });
    // JSON writes a Map or a Set as {}, and an Error too unless it has fields of its own. Those the serializer sees.
    if (typeof content === 'string' && (recorder.serializer.sawNonJson || content.includes('{}'))) {
      const mangled = findMangled(message);
      if (mangled) channel.fault('mangled', { name: action, ...mangled, number: shownNumber });
    }
  }

  function beforeSend(args: unknown[]): Crossing {
    depth++;
    recorder.attempts++;
    return withHandle(crossingOf(args[0], true, recorder.self.now()), args[1]);
  }

  function afterSend(crossing: Crossing, args: unknown[], result: unknown, hasThrown: boolean): void {
    depth--;
    const written = takeWire();
    const { message } = crossing;
    const command = internalCommand(message);
    let failure: string | undefined;
    if (hasThrown) failure = isObject(args[1]) || isObject(args[2]) ? 'send-threw' : 'serialization-threw';
    else if (written?.errno) failure = getSystemErrorName(written.errno);
    else if (!written && result === false && !endpoint.connected) failure = 'channel-closed';
    if (failure !== undefined) {
      if (command === undefined || crossing.handle !== undefined) channel.failedMessage('dropped', failure, crossing);
      return;
    }

    // A socket that is already closed leaves without its handle, and then nothing is acknowledged.
    if (crossing.handle !== undefined && crossing.handle !== '<Socket>' && endpoint._handleQueue)
      protocol.handleSent(crossing.micros);
    let action = '';
    if (command === undefined) {
      crossing.number = ++channel.sent;
      recorder.serializer.sawNonJson = false;
      action = channel.message(crossing);
    } else if (command === 'NODE_CLUSTER') protocol.clusterMessage(crossing);
    if (written) inspectWrite(written, message, action, crossing.number);
  }

  /** Node calls `_send` itself for the messages that it kept back behind a handle. Their numbers are not known here. */
  function afterDeferredSend(_: unknown, [message]: unknown[]): void {
    const written = depth === 0 ? takeWire() : undefined;
    if (!written) return;
    const isInternal = internalCommand(message) !== undefined;
    if (!written.errno) inspectWrite(written, message, isInternal ? '' : actionOf(message), isInternal ? undefined : 0);
    else if (!isInternal)
      channel.fault('write-failed', { name: actionOf(message), reason: getSystemErrorName(written.errno) });
  }

  const writeHook = {
    after(_: unknown, args: unknown[], errno: unknown): void {
      wire = { request: args[0] as Wire['request'], content: args[1] as Wire['content'], errno: errno as number };
    },
  };
  return [
    wrap(endpoint, 'send', { before: beforeSend, after: afterSend }),
    wrap(endpoint, '_send', { after: afterDeferredSend }),
    ...(pipe ? [wrap(pipe, 'writeUtf8String', writeHook), wrap(pipe, 'writeBuffer', writeHook)] : []),
  ];
}
