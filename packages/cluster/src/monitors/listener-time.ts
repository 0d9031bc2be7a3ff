import type { GivenFields } from '@ipc-trace/ipc-logger';
import { defineMonitor } from './monitor';

const MAX_LISTED = 3;
const MIN_LISTED_SHARE = 0.1;

interface ListenerTime {
  /** The total since the last heartbeat. */
  micros: number;
  /** Since the last tick, which is the most that a block can include. */
  microsSinceTick: number;
  /** That of the last timed message. */
  lastMicros: number;
}

/** Reports which actions' listeners use the event loop. In a flood it extrapolates from the messages that are logged. */
export const listenerTimeMonitor = defineMonitor('listener-time', ({ clock }) => {
  const times = new Map<string, ListenerTime>();
  let lastHeartbeatAt = clock.now();

  function heaviestInBlock({ ms = 0 }: { ms?: number }): GivenFields<'blocking'> {
    const [action, time] = [...times].sort(([, a], [, b]) => b.microsSinceTick - a.microsSinceTick)[0] ?? [];
    const listenerMs = Math.min(ms, (time?.microsSinceTick ?? 0) / 1000);
    return listenerMs >= ms * MIN_LISTED_SHARE ? { listener: action, listenerMs } : {};
  }

  return {
    tick() {
      for (const time of times.values()) time.microsSinceTick = 0;
    },
    heartbeat(now) {
      const span = now - lastHeartbeatAt;
      const listeners = [...times]
        .filter(([, { micros }]) => micros >= span * MIN_LISTED_SHARE)
        .sort(([, a], [, b]) => b.micros - a.micros)
        .map(([action, { micros }]) => ({ ms: Math.min(micros, span) / 1000, action }));
      times.clear();
      lastHeartbeatAt = now;
      return { listeners: listeners.slice(0, MAX_LISTED) };
    },
    beforeLog: { blocked: heaviestInBlock, blocking: heaviestInBlock },
    on: {
      handled(action, micros, untimed) {
        const time = times.get(action) ?? { micros: 0, microsSinceTick: 0, lastMicros: 0 };
        // The shorter of two times, so that one pause for garbage collection is not multiplied.
        const estimate = micros + untimed * Math.min(micros, time.lastMicros);
        time.micros += estimate;
        time.microsSinceTick += estimate;
        time.lastMicros = micros;
        times.set(action, time);
      },
    },
  };
});
