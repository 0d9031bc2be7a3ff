// Advice about sticky mode. It is in one place, so that two findings cannot advise the opposite of each other.
import type { Facts } from '../computed/facts';
import { isStickyAction } from '../integrations';
import type { Process } from '../trace/model';

/** @socket.io/sticky hands connections over with this message. */
const SOCKET_IO_STICKY = 'sticky:connection';
const WITHOUT_STICKY = 'Have socket.io clients use only the websocket transport';
const BY_PROXY = 'run one instance for each port behind a proxy that keeps sessions';

export const STICKY_IMBALANCE_ADVICE = `Behind a proxy all clients have its address. ${WITHOUT_STICKY}, and then turn sticky mode off. Or ${BY_PROXY}.`;

export function misroutingAdvice({ counts, life }: Facts, worker: Process): string {
  const isSticky = counts.some(
    ({ link, action }) =>
      link.from === worker.channel?.parent && (isStickyAction(action) || action === SOCKET_IO_STICKY),
  );
  return isSticky
    ? `Sticky mode is on, but does not keep these clients on one worker, as when their address changes between two proxies. ${WITHOUT_STICKY}, or ${BY_PROXY}.`
    : `${WITHOUT_STICKY}. Or keep each client on one worker: use ${life(worker).launcher.advice.stickySessions}, or ${BY_PROXY}.`;
}
