// Watches the IPC channel of `process` or of a `ChildProcess`. It adds no listener, which would keep a child alive.
import type { Worker } from 'node:cluster';
import { commandOf, isObject } from '@ipc-trace/ipc-logger';
import type { ChannelFacts, MessageFacts } from '../facts';
import { type Remover, removerOf } from '../host/wrap';
import { Handle } from '../messages/handle';
import { ClusterProtocol } from './cluster-protocol';
import { Inbox } from './inbox';
import { listenerTest } from './listeners';
import { type Endpoint, pipeOf } from './node-fields';
import { OwnPorts } from './own-ports';
import type { Scope } from './scope';
import { SendQueue } from './send-queue';
import { actionOf, watchSends } from './sends';
import { watchEvents } from './watch-events';

const HELD = { held: 1 };

export function watchEndpoint(
  { self, facts }: Scope,
  channel: ChannelFacts,
  endpoint: Endpoint,
  clusterWorker: () => Worker | undefined,
  /** Receives each message that has a listener. */
  receiver: Pick<MessageFacts, 'received'> = channel.messages,
): Remover {
  const { messages } = channel;
  const pipe = pipeOf(endpoint) ?? {};
  const { onread } = pipe;
  const inbox = new Inbox(messages, endpoint.channel ?? {});
  const queue = new SendQueue(self, channel, pipe);
  const protocol = new ClusterProtocol(facts, channel);
  const hasListener = listenerTest(endpoint, clusterWorker);
  const ownPorts = channel.ends.role === 'app' && process.platform === 'linux' ? new OwnPorts(channel) : undefined;
  let isClosed = false;

  function onMessage(message: unknown, given: unknown): void {
    const heldNumber = inbox.release(message);
    const number = heldNumber ?? inbox.numberOf(message, given);
    const handle = isObject(given) ? new Handle(given) : undefined;
    const fields = heldNumber === undefined ? undefined : HELD;
    if (hasListener()) receiver.received(message, number, handle, fields);
    else messages.unheard(message, number, 'no-listener', handle, fields);
  }

  function onInternalMessage(message: unknown, handle: unknown): void {
    // Node has just parsed it, so it has no getter that could run.
    const { cmd: command, msg: wrapped } = message as { cmd?: unknown; msg?: unknown };
    if (command === 'NODE_CLUSTER')
      protocol.clusterMessage(message, false, self.now(), isObject(handle) ? new Handle(handle) : undefined);
    else if (command === 'NODE_HANDLE_ACK' || command === 'NODE_HANDLE_NACK')
      protocol.handleAnswered(command === 'NODE_HANDLE_ACK', self.now());
    else if (command === 'NODE_HANDLE' && commandOf(wrapped) === undefined) {
      if (handle) {
        protocol.handleArrived();
        inbox.expect(wrapped);
      } else if (protocol.handleMissed()) messages.unheard(wrapped, messages.arrived(), 'handle-refused');
    }
  }

  function close(event: 'close' | 'disconnect', by?: string): void {
    if (isClosed) return;
    isClosed = true;
    for (const { message, number } of inbox.takeHeld()) messages.unheard(message, number, 'no-listener');
    const deferred = (endpoint._handleQueue ?? []).map((entry) => entry.message);
    queue.close(deferred.filter((message) => commandOf(message) === undefined).map(actionOf));
    protocol.close();
    channel.close(event, { by, handed: protocol.handed }, true);
  }

  channel.watch({
    tick(now) {
      inbox.refresh();
      queue.tick(now);
      protocol.tick(now);
      if (!protocol.hasPeerListened) ownPorts?.tick();
    },
    heartbeat: (now) => ({ ...queue.state(now), ...protocol.state(now) }),
    on: { flush: () => protocol.flush(), exit: () => close('close') },
  });
  return removerOf([
    watchSends({ self, channel, endpoint, pipe, queue, protocol }),
    watchEvents(endpoint, {
      channel: { onMessage, afterMessage: () => messages.handled(), onInternalMessage },
      before(event) {
        // Node replaces `onread` at the end of the stream. A child that dies before it acknowledges a handle emits only
        // `close`.
        if (event === 'disconnect' && !endpoint.connected)
          close('disconnect', onread === undefined ? undefined : pipe.onread === onread ? 'self' : 'peer');
        else if (event === 'close' && !endpoint.connected) close('disconnect', 'peer');
      },
    }),
  ]);
}
