import { EGG_SCHEDULE, type EventFields, type GivenFields, actionText } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import { type EventChannel, defineMonitor } from './monitor';

function openCalls({ ends, conversation }: Peer, now: number, minMicros: number): EventFields<'alive'>['calls'] {
  return conversation.openCalls(now - minMicros).map(({ protocol, name, isOurs, count, since }) => ({
    pid: ends.peerId,
    owed: !isOurs,
    count,
    ms: (now - since) / 1000,
    protocol,
    name: actionText(name),
  }));
}

/**
 * Reports the calls, in either direction, that have been waiting for a reply for a heartbeat interval or longer, and
 * all that are open when their channel closes.
 */
export const openCallMonitor = defineMonitor('open-calls', ({ clock, state, log }) => {
  const atClosing = (_: unknown, channel?: EventChannel): GivenFields<'close'> | undefined =>
    channel && { calls: openCalls(channel.peer, clock.now(), 0) };

  return {
    heartbeat: (now) => ({
      calls: [...state.peers]
        .flatMap((peer) => openCalls(peer, now, log.settings.heartbeatMs * 1000))
        // A scheduled task may run for any length of time.
        .filter(({ protocol }) => protocol !== EGG_SCHEDULE),
    }),
    beforeLog: { close: atClosing, disconnect: atClosing },
  };
});
