import { TICK_MS } from '../host/timer';
import { attempt } from '../host/wrap';
import { Watchdog } from '../watchdog/client';
import { defineMonitor } from './monitor';

const MIN_BLOCK_MS = 1000;
/** Code that loads after an `await` blocks too, so only a block this long counts during the start-up. */
const MIN_STARTUP_BLOCK_MS = 3000;
const FIRST_REPORT_MS = 3000;
/** A message is not related to a block if the event loop waited for longer than this between the two. */
const MAX_RELATED_IDLE_MICROS = 20_000;
const NO_PART: { micros: number; action: string | undefined } = { micros: 0, action: undefined };

/**
 * Logs `blocked` after the event loop has neither run its timers nor waited for events for a second.
 * With stacks on, it also runs the watchdog thread, which takes the stack during a block.
 */
export const eventLoopBlockMonitor = defineMonitor('event-loop-blocks', ({ clock, system, state, log }) => {
  const { self, startup } = state;
  let watchdog: Watchdog | undefined;
  let lastActiveAt = clock.now();
  let idleAtLastActive = system.idleMicros();
  let reportAtMs = FIRST_REPORT_MS;
  let lastMessage: { action: string; time: number; idle: number } | undefined;
  /** Messages divide a block into parts. This is the longest, with the message that came just before it. */
  let longestPart = NO_PART;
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

  function endPart(now: number, idle: number): void {
    const since = Math.max(lastActiveAt, lastMessage?.time ?? 0);
    if (now - since <= longestPart.micros) return;
    const isRelated =
      lastMessage && since - lastMessage.time < TICK_MS * 1000 && idle - lastMessage.idle < MAX_RELATED_IDLE_MICROS;
    longestPart = { micros: now - since, action: isRelated ? lastMessage?.action : undefined };
  }

  function markActive(now: number, idle: number = system.idleMicros()): void {
    const ms = (now - lastActiveAt) / 1000;
    if (ms >= MIN_BLOCK_MS) endPart(now, idle);
    const last = longestPart.action;
    const stack = watchdog?.markActive();
    lastActiveAt = now;
    idleAtLastActive = idle;
    reportAtMs = FIRST_REPORT_MS;
    longestPart = NO_PART;
    if (ms < MIN_BLOCK_MS) return;
    state.lastBlockEnd = now;
    // Little CPU time means that the process was waiting, or that the machine was suspended.
    if (ms >= minBlockMs()) log.event('blocked', { ms, last, cpu: cpuMs() - (cpuMsAtTick ?? 0), ...stack }, now);
  }

  /** Listeners that run back to back are one block. It is reported while it lasts, since no heartbeat can be written. */
  function received(now: number, action: string): void {
    const idle = system.idleMicros();
    // A thread may read its messages in a loop of its own, in which no timer is meant to run.
    const isNewTurn = idle > idleAtLastActive || (self.threadId !== 0 && !self.launch);
    if (isNewTurn) markActive(now, idle);
    else endPart(now, idle);
    lastMessage = { action, time: now, idle };
    if (isNewTurn || watchdog) return;
    const ms = (now - lastActiveAt) / 1000;
    if (ms < Math.max(reportAtMs, minBlockMs())) return;
    reportAtMs = ms + log.settings.heartbeatMs;
    log.event('blocking', { ms }, now);
  }

  function stopWatchdog(): void {
    watchdog?.stop();
    watchdog = undefined;
  }

  state.sampleStacks = () => watchdog?.sample();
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
      received,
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
