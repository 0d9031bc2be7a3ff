// Traces the IPC channel of `process` or of a `ChildProcess`. It adds no listener: that would keep a child alive.
import type { Worker } from 'node:cluster';
import type { EventEmitter } from 'node:events';
import { isObject, summarise } from '@ipc-trace/ipc-logger';
import type { Channel } from '../channel';
import { type Crossing, Handle, crossingOf } from '../crossing';
import { loadedCluster } from '../identity';
import { watchEvents } from '../watch-events';
import { type Remover, privateKey, removerOf } from '../wrap';
import { ClusterProtocol } from './cluster-protocol';
import { Inbox } from './inbox';
import { SendQueue } from './send-queue';
import { Sends, actionOf } from './sends';

export interface Endpoint extends EventEmitter {
  connected: boolean;
  channel?: object | null;
  _handleQueue?: { message: unknown }[] | null;
}

/** The native end of a channel. Every field is private to Node. */
export interface Pipe {
  writeQueueSize?: number;
  bytesRead?: number;
  bytesWritten?: number;
  onread?: unknown;
}

export function pipeOf(endpoint: Endpoint): Pipe | undefined {
  const key = privateKey(endpoint, 'kChannelHandle');
  return (key && (Reflect.get(endpoint, key) as Pipe | null)) ?? undefined;
}

const isForwarder = new WeakMap<object, boolean>();

/** Whether there is a listener besides the cluster's forwarder, which the application may have removed. */
function hasOwnListener(emitter: EventEmitter): boolean {
  const count = emitter.listenerCount('message');
  if (count !== 1) return count > 1;
  const listener = emitter.listeners('message')[0] as object;
  if (!isForwarder.has(listener))
    isForwarder.set(
      listener,
      /^\s*(?:function)?\(message, handle\)[\s{=>]+(?:this|cluster)\.emit\('message'/.test(
        Function.prototype.toString.call(listener),
      ),
    );
  return !isForwarder.get(listener);
}

/** `clusterWorker` gives the cluster's object for this channel, if it has one. */
export function traceEndpoint(channel: Channel, endpoint: Endpoint, clusterWorker: () => Worker | undefined): Remover {
  const { recorder } = channel;
  const pipe = pipeOf(endpoint);
  const onread = pipe?.onread;
  const inbox = new Inbox(channel, endpoint.channel ?? {});
  const queue = new SendQueue(channel, pipe ?? {});
  const protocol = new ClusterProtocol(channel);
  const torrent = channel.hidden.incoming;
  const cluster = loadedCluster();
  const isWorker = cluster?.isWorker;

  /** The cluster module listens too, but only to pass messages on to its worker, and from there to the cluster. */
  function isHeard(): boolean {
    const worker = clusterWorker();
    if (!worker || !cluster) return endpoint.listenerCount('message') > 0;
    if (isWorker) return hasOwnListener(endpoint) || worker.listenerCount('message') > 0;
    return hasOwnListener(worker) || cluster.listenerCount('message') > 0 || hasOwnListener(endpoint);
  }

  function arrival(message: unknown, handle: unknown, number?: number): Crossing {
    const crossing = crossingOf(message, false, recorder.self.now(), number);
    if (isObject(handle)) crossing.handle = new Handle(handle);
    return crossing;
  }

  function onlyCounts(message: unknown, handle: unknown): boolean {
    if (!torrent.passesOver(channel.received + 1) || handle !== undefined) return false;
    if (!torrent.hasParsed(message) && !torrent.has(message)) return false;
    torrent.add(++channel.received);
    return true;
  }

  function onMessage(message: unknown, handle: unknown): void {
    const crossing = arrival(message, handle, inbox.take(message, handle));
    if (inbox.wasHeld) crossing.fields = { held: 1 };
    if (!isHeard()) return channel.failedMessage('unheard', 'no-listener', crossing);
    channel.message(crossing);
    // Messages that wait for a listener have their numbers already, and a torrent would count them again.
    if (inbox.holdsAny()) channel.hidden.end(torrent);
    recorder.beginReceipt(channel, crossing);
  }

  function onInternalMessage(message: unknown, handle: unknown): void {
    // Node has just parsed it, so it has no getter that could run.
    const { cmd: command, msg: wrapped } = message as { cmd?: unknown; msg?: unknown };
    if (command === 'NODE_CLUSTER') protocol.clusterMessage(arrival(message, handle));
    else if (command === 'NODE_HANDLE_ACK' || command === 'NODE_HANDLE_NACK')
      protocol.handleAnswered(command === 'NODE_HANDLE_ACK', recorder.self.now());
    else if (command === 'NODE_HANDLE' && (!isObject(wrapped) || summarise(wrapped).command === undefined)) {
      if (handle) {
        protocol.handleArrived();
        inbox.expect(wrapped);
      } else if (protocol.handleMissed())
        channel.failedMessage('unheard', 'handle-refused', arrival(wrapped, undefined, ++channel.received));
    }
  }

  function close(event: string, by?: string): void {
    if (channel.isClosed) return;
    for (const { message, number } of inbox.takeHeld())
      channel.failedMessage('unheard', 'no-listener', arrival(message, undefined, number));
    const deferred = (endpoint._handleQueue ?? [])
      .map((entry) => entry.message)
      .filter((message) => summarise(message).command === undefined);
    queue.close(deferred.map(actionOf));
    protocol.close();
    channel.close(event, { by }, true);
  }

  channel.onTick = (now) => {
    inbox.refresh();
    queue.tick(now);
    protocol.tick(now);
  };
  channel.onExit = () => close('close');
  recorder.add(channel);

  return removerOf([
    new Sends(channel, endpoint, pipe ?? {}, queue, protocol).install(),
    watchEvents(endpoint, {
      channel: { onlyCounts, onMessage, onInternalMessage, afterListeners: () => recorder.endReceipt() },
      before(event) {
        // Node is about to hand out the messages that waited for a listener.
        if (event === 'newListener' && inbox.holdsAny()) channel.hidden.end(torrent);
        // Node replaces `onread` when it reads the end of the stream. A child that dies owing an ack only closes.
        if (event === 'disconnect' && !endpoint.connected)
          close('disconnect', onread === undefined ? undefined : pipe?.onread === onread ? 'self' : 'peer');
        else if (event === 'close' && !endpoint.connected) close('disconnect', 'peer');
      },
    }),
  ]);
}
