import { EGG_SCHEDULE, actionText } from '@ipc-trace/ipc-logger';
import { defineMonitor } from './monitor';

/** Reports the calls, in either direction, that have been waiting for a reply for a heartbeat interval or longer. */
export const openCallMonitor = defineMonitor('open-calls', ({ state, log }) => ({
  heartbeat: (now) => ({
    calls: [...state.peers].flatMap(({ ends, conversation }) =>
      conversation
        .openCalls(now - log.settings.heartbeatMs * 1000)
        // A scheduled task may run for any length of time.
        .filter(({ protocol }) => protocol !== EGG_SCHEDULE)
        .map(({ protocol, name, isOurs, count, since }) => ({
          pid: ends.peerId,
          owed: !isOurs,
          count,
          ms: (now - since) / 1000,
          protocol,
          name: actionText(name),
        })),
    ),
  }),
}));
