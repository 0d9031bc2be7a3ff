// The hooks into a launcher that did not attach, and what therefore was not checked.
import { HOOKS, type HookName } from '@ipc-trace/ipc-logger';
import { listText } from '../../formatting/numbers';
import { namesOf, sentences } from '../../formatting/phrases';
import { sourcesOf } from '../../trace/events';
import { defineRule, occurrenceOf } from '../rule';

/** A newer tracer may name a hook that this reader does not know. */
function uncheckedWithout(hook: string): string {
  return Object.hasOwn(HOOKS, hook) ? HOOKS[hook as HookName] : `what the hook ${hook} reports`;
}

export const missingHooks = defineRule({
  kind: 'log-gap',
  find: ({ events, lastHeartbeats, life }) =>
    [...events('notice'), ...lastHeartbeats]
      .filter(({ fields }) => fields.unhooked.length > 0)
      .map((event) => {
        const { bornAt, run, endedAt } = life(event.writer);
        // The gap lasts for the lifetime of the process, whichever period is selected.
        const period = { time: Math.max(bornAt ?? 0, run.start), until: Math.min(endedAt, run.end) };
        return { ...occurrenceOf(event, `hooks ${event.writer.run}`), ...period };
      }),
  describe(group) {
    const hooks = [...new Set(group.flatMap(({ event }) => event.fields.unhooked))];
    const blindSpot = `Not checked: ${hooks.map(uncheckedWithout).join('; ')}.`;
    return {
      severity: 'note',
      values: {},
      cause: 'hook-missing',
      count: hooks.length,
      summary: `The tracer could not attach ${listText(hooks, hooks.length)} in ${namesOf(group)}. ${blindSpot}`,
      blindSpot,
      advice: sentences(
        'Preload ipc-trace/register, so that it loads before the framework.',
        'If it does, this version or layout of the framework is not supported: NODE_DEBUG=ipc-trace shows what failed.',
      ),
      evidence: sourcesOf(group),
    };
  },
});
