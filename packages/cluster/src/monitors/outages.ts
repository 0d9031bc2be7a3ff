import type { EventFields } from '@ipc-trace/ipc-logger';
import { TICK_MS } from '../host/timer';
import type { Peer, PortSource } from '../lifecycle/peer';
import { type EventChannel, defineMonitor } from './monitor';

/** A shorter outage is logged only when it ends. */
const MIN_OUTAGE_MICROS = 5e6;
/** A worker reports a listen this much later: by its message, or through the master's search in /proc. */
const MESSAGE_DELAY_MICROS = 0.05e6;
const SEARCH_DELAY_MICROS = 1.3e6;
/** A listen this short has only tested whether the port is free. */
const PROBE_MICROS = 0.2e6;
/** A launcher marks an app as stopped for a moment to restart it, also after a crash. */
const RESTART_MICROS = 2e6;
/** A placeholder server closes this soon after the real one listens. */
const HANDOVER_MICROS = 2e6;
const FORGET_MICROS = 300e6;

interface Address {
  text: string;
  /** The system chose the port. Clients can hardly depend on it, so only a death causes an outage. */
  isEphemeral: boolean;
  knownSince: number;
  /** Each worker with its sockets, which may be on several hosts with the same port. */
  listeners: Map<Peer, Set<string>>;
  /** The worker that stopped listening last, and when. */
  last: Peer;
  lostAt: number;
  /** The last time at which it was meant to have a listener. */
  wantedAt: number;
  isReported: boolean;
}

/** `0.0.0.0:80` and `:::80` are the same to a client. */
function keyOf(address: string): string {
  return /:\d+(?:\/udp)?$/.exec(address)?.[0] ?? address;
}

function fieldsOf({ text, lostAt, last }: Address, now: number): EventFields<'outage'> {
  return { address: text, ms: (now - lostAt) / 1000, app: last.launch?.app, pid: last.ends.peerId };
}

/** Whether a short gap was real, and not only the delay until the master learned of the new listener. */
function isShortOutage(
  { listeners, lostAt }: Address,
  { forkedAt = 0 }: Peer,
  now: number,
  wasSearched: boolean,
): boolean {
  const delay = wasSearched && forkedAt < lostAt ? SEARCH_DELAY_MICROS : MESSAGE_DELAY_MICROS;
  return listeners.size === 0 && now - lostAt >= delay && now - lostAt < MIN_OUTAGE_MICROS + TICK_MS * 1000;
}

/** Logs `outage` when no worker listens on an address any more, and `outage-end` when that is over. */
export const outageMonitor = defineMonitor('outages', ({ clock, state: { children, shutdown }, log }) => {
  const addresses = new Map<string, Address>();

  const withoutListener = (): Address[] => [...addresses.values()].filter(({ listeners }) => listeners.size === 0);

  function endOutage(address: Address, now: number): void {
    if (address.isReported) log.event('outage-end', fieldsOf(address, now));
    address.isReported = false;
  }

  function listening(worker: Peer, text: string, source: PortSource): void {
    const now = clock.now();
    const known = addresses.get(keyOf(text));
    if (known && isShortOutage(known, worker, now, source === 'searched')) known.isReported = true;
    // A new address after another one was lost means that the service has moved.
    const isOfSameGroup = ({ last }: Address): boolean => children.groupOf(last) === children.groupOf(worker);
    for (const ended of known ? [known] : withoutListener().filter(isOfSameGroup)) {
      endOutage(ended, now);
      addresses.delete(keyOf(ended.text));
    }
    const address = known ?? {
      text,
      isEphemeral: source === 'ephemeral',
      knownSince: now,
      listeners: new Map(),
      last: worker,
      lostAt: now,
      wantedAt: now,
      isReported: false,
    };
    address.listeners.set(worker, new Set([...(address.listeners.get(worker) ?? []), text]));
    addresses.set(keyOf(text), address);
  }

  function removeListener(address: Address, worker: Peer): void {
    const now = clock.now();
    if (address.listeners.delete(worker)) Object.assign(address, { last: worker, lostAt: now, wantedAt: now });
  }

  /** Whether the worker keeps another server, which is its main one or has just taken over. */
  function isSecondServer(closed: Address, worker: Peer, wasBusiest: boolean): boolean {
    const others = [...addresses.values()].filter(
      ({ text, listeners }) => listeners.has(worker) && !text.endsWith('/udp'),
    );
    return others.some(({ knownSince }) =>
      knownSince > closed.knownSince ? clock.now() - knownSince < HANDOVER_MICROS : !wasBusiest,
    );
  }

  function stoppedListening(worker: Peer, text: string, wasBusiest: boolean): void {
    const address = addresses.get(keyOf(text));
    const sockets = address?.listeners.get(worker);
    sockets?.delete(text);
    if (!address || !sockets || sockets.size > 0) return;
    removeListener(address, worker);
    const wasProbe = clock.now() - address.knownSince < PROBE_MICROS;
    const isLeaving = worker.leftAt !== undefined;
    if (address.listeners.size === 0 && (wasProbe || (!isLeaving && isSecondServer(address, worker, wasBusiest))))
      addresses.delete(keyOf(text));
  }

  /** Whether the address is meant to be without a listener. */
  function isIntended({ last, isEphemeral }: Address, isWanted: boolean | undefined): boolean {
    const { runningCount = 0, unreplaced = [] } = children.groupOf(last)?.workers ?? {};
    const wasStopped = runningCount + unreplaced.length === 0 && (last.asked !== undefined || isWanted === false);
    return wasStopped || (isEphemeral && !last.exit?.isDeath);
  }

  function check(address: Address, now: number): void {
    const isWanted = address.last.launch?.isStillWanted?.();
    if (isIntended(address, isWanted)) {
      if (now - address.wantedAt <= (isWanted === false || address.isReported ? RESTART_MICROS : FORGET_MICROS)) return;
      endOutage(address, now);
      return void addresses.delete(keyOf(address.text));
    }
    address.wantedAt = now;
    if (address.isReported || now - address.lostAt < MIN_OUTAGE_MICROS) return;
    address.isReported = true;
    log.event('outage', fieldsOf(address, now));
  }

  function workerLeft(_: unknown, channel?: EventChannel): void {
    if (channel) for (const address of addresses.values()) removeListener(address, channel.peer);
  }

  return {
    tick(now) {
      // The addresses are kept during a shutdown, since the master may resume.
      for (const address of withoutListener()) (shutdown.isStopping ? endOutage : check)(address, now);
    },
    heartbeat: (now) => ({
      outages: withoutListener().flatMap((address) => (address.isReported ? fieldsOf(address, now) : [])),
    }),
    beforeLog: { disconnect: workerLeft, exit: workerLeft },
    on: { listening, stoppedListening },
  };
});
