import { attempt } from '../host/wrap';
import { Watchdog } from '../watchdog/client';
import { defineMonitor } from './monitor';

const MIN_BLOCK_MS = 1000;
/** Code that loads after an `await` blocks too, so only a block this long counts during the start-up. */
const MIN_STARTUP_BLOCK_MS = 3000;

/**
 * Logs `blocked` after the event loop has stood still, as shown by the gaps between ticks and received messages.
 * With stacks on, it also runs the watchdog thread, which takes the stack during a block.
 */
export const eventLoopBlockMonitor = defineMonitor('event-loop-blocks', ({ clock, system, state, log }) => {
  const { self, startup } = state;
  let watchdog: Watchdog | undefined;
  let lastActiveAt = clock.now();
  let lastAction: string | undefined;
  /** Undefined before the first tick. */
  let cpuMsAtTick: number | undefined;

  function cpuMs(): number {
    const usage = system.process.cpuUsage();
    return (usage.user + usage.system) / 1000;
  }

  function minBlockMs(): number {
    if (startup.isComplete) return MIN_BLOCK_MS;
    return cpuMsAtTick === undefined || startup.hasReadySignal ? Infinity : MIN_STARTUP_BLOCK_MS;
  }

  function markActive(now: number, action?: string): void {
    const ms = (now - lastActiveAt) / 1000;
    const last = lastAction;
    const stack = watchdog?.markActive();
    lastActiveAt = now;
    lastAction = action ?? last;
    if (ms < MIN_BLOCK_MS) return;
    state.lastBlockEnd = now;
    // Little CPU time means that the process was waiting, or that the machine was suspended.
    if (ms >= minBlockMs()) log.event('blocked', { ms, last, cpu: cpuMs() - (cpuMsAtTick ?? 0), ...stack }, now);
  }

  function stopWatchdog(): void {
    watchdog?.stop();
    watchdog = undefined;
  }

  startup.whenComplete(() => {
    lastActiveAt = clock.now();
    watchdog?.set('hasStarted', true);
    watchdog?.markActive();
  });

  return {
    tick(now) {
      markActive(now);
      cpuMsAtTick = cpuMs();
      watchdog?.set('isMaster', self.name === 'master');
    },
    heartbeat: () => ({ stacks: watchdog !== undefined }),
    introduction: () => ({ stacks: watchdog !== undefined }),
    on: {
      received: markActive,
      woke: (now) => void (lastActiveAt = now),
      configured() {
        const { settings } = log;
        // The thread opens its log file when it starts.
        if (!settings.stacks || watchdog?.writesTo(settings) === false) stopWatchdog();
        if (settings.stacks) watchdog ??= attempt(() => Watchdog.start(self, settings));
        watchdog?.set('isMuted', settings.level === 'none');
        watchdog?.set('hasStarted', startup.isComplete);
      },
      stop() {
        markActive(clock.now());
        stopWatchdog();
      },
    },
  };
});
