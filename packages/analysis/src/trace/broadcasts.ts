// A messenger may have no listener for a broadcast. The broadcast is lost only if no process had a listener.
import { Flag } from './message-table';
import type { Trace } from './trace';

/** `broadcast` sends one message to the agent and another to the workers, so the two are matched by time. */
const SAME_BROADCAST_MICROS = 2e6;

/** Marks an ignored message as lost unless another process may have handled it. */
export function markLostBroadcasts(trace: Trace): void {
  const ignored = trace.select((row) => trace.wasIgnored(row) && trace.isSendLogged(row));
  const actions = new Set(Array.from(ignored, (row) => trace.action(row)));
  if (actions.size === 0) return;
  const keyOf = (row: number): string =>
    `${trace.link(row).from.index} ${trace.origin(row)?.index} ${trace.action(row)}`;
  const slotOf = (row: number): number => Math.floor(trace.time(row) / SAME_BROADCAST_MICROS);
  const handled = new Set<string>();
  for (let row = 0; row < trace.messageCount; row++) {
    const mayBeHandled = actions.has(trace.action(row)) && !trace.has(row, Flag.ignored | Flag.unheard | Flag.dropped);
    if (mayBeHandled) handled.add(`${slotOf(row)} ${keyOf(row)}`);
  }
  const { flags, reason } = trace.table.columns;
  for (const row of ignored) {
    const isHandled = [-1, 0, 1].some((step) => handled.has(`${slotOf(row) + step} ${keyOf(row)}`));
    flags[row] = isHandled ? (flags[row] as number) & ~Flag.unheard : (flags[row] as number) | Flag.unheard;
    reason[row] = isHandled ? 0 : trace.names.numberOf('no-handler');
  }
}
