import { SLOW_STOP_MS } from '@ipc-trace/ipc-logger';
import type { Facts } from '../../../computed/facts';
import { unhandledSignalExits } from '../../../computed/unhandled-signals';
import { namesOf, periodText, sentences } from '../../../formatting/phrases';
import { deathTopic, defineRule, exitTopic } from '../../../rules/rule';
import { findEvent, sourcesOf } from '../../../trace/events';
import type { Process } from '../../../trace/model';

const PM2_SIGNALS = 'pm2 signals every process of the app.';

function hasOwnHooks({ events, heartbeats }: Process): boolean {
  return findEvent(events, 'close-hooks') !== undefined || heartbeats.last?.fields.closeHooks === true;
}

function stopAdvice({ life }: Facts, master: Process): string {
  const isPm2 = (process: Process | undefined): boolean =>
    process !== undefined && life(process).launcher.name === 'pm2';
  if (isPm2(master.channel?.parent)) return `${PM2_SIGNALS} Set treekill: false in the ecosystem file.`;
  // npm's shell does not pass the signal on, so without treekill the old app would keep its port.
  if (life(master).starters?.some(isPm2))
    return `${PM2_SIGNALS} Have it run egg-scripts itself instead of npm, and only then set treekill: false.`;
  return 'Ctrl-C signals every process of the group. Stop the service with egg-scripts stop, or send SIGTERM to the master.';
}

export const closeHooksSkipped = defineRule({
  kind: 'close-hooks-skipped',
  find: (facts) =>
    unhandledSignalExits(facts).map((exit) => ({
      ...exit,
      identity: `${exit.process.run} ${exit.process.channel?.parent.id} ${exit.signal}`,
    })),
  describe(exits, facts) {
    const [{ process, signal, time }] = exits;
    const master = process.channel?.parent ?? process;
    const { askedToStopAt, end } = facts.life(master);
    const withHooks = exits.filter((exit) => hasOwnHooks(exit.process));
    const isSlow = end !== undefined && askedToStopAt < Infinity && end.time - time >= SLOW_STOP_MS * 1000;
    return {
      severity: withHooks.length > 0 ? 'warning' : 'note',
      values: { processes: exits.length },
      process: withHooks[0]?.process ?? process,
      summary: sentences(
        `${signal} ended ${namesOf(exits)} at once, before the master could stop them, so their beforeClose hooks did not run.`,
        withHooks.length === 0 && "The logs show no hook of the application's own.",
        isSlow && `The master then waited ${periodText(time, end.time)} for processes that had already ended.`,
      ),
      advice: sentences(
        stopAdvice(facts, master),
        `Or add process.on('${signal}', () => {}) to app.js and agent.js, so that they wait for the master.`,
      ),
      evidence: sourcesOf(exits.map(({ line }) => line)),
      explains: exits.map((exit) => exitTopic(exit.process)),
      followsFrom: [deathTopic(process)],
    };
  },
});
