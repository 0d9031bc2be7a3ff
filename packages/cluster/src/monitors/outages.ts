import type { EventFields } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import { type EventChannel, defineMonitor } from './monitor';

const MIN_OUTAGE_MICROS = 5e6;
/** A listen this short has only tested whether the port is free. */
const PROBE_MICROS = 0.2e6;
/** A launcher stops an app for a moment to restart it. */
const RESTART_MICROS = 2e6;
const FORGET_MICROS = 300e6;

interface Address {
  text: string;
  /** The system chose the port. Clients can hardly depend on it, so only a death causes an outage. */
  isEphemeral: boolean;
  knownSince: number;
  listeners: Set<Peer>;
  /** The worker that stopped listening last, and when. */
  last: Peer;
  lostAt: number;
  isReported: boolean;
}

/** `0.0.0.0:80` and `:::80` are the same to a client. */
function keyOf(address: string): string {
  return /:\d+$/.exec(address)?.[0] ?? address;
}

function fieldsOf({ text, lostAt, last }: Address, now: number): EventFields<'outage'> {
  return { address: text, ms: (now - lostAt) / 1000, app: last.launch?.app };
}

/** Logs `outage` when no worker listens on an address any more, and `outage-end` when that is over. */
export const outageMonitor = defineMonitor('outages', ({ clock, state: { children, shutdown }, log }) => {
  const addresses = new Map<string, Address>();

  const withoutListener = (): Address[] => [...addresses.values()].filter(({ listeners }) => listeners.size === 0);

  function endOutage(address: Address, now: number): void {
    if (address.isReported) log.event('outage-end', fieldsOf(address, now));
    address.isReported = false;
  }

  function listening(worker: Peer, text: string, isEphemeral: boolean): void {
    const now = clock.now();
    const known = addresses.get(keyOf(text));
    // A new address after another one was lost means that the service has moved.
    const isOfSameGroup = ({ last }: Address): boolean => children.groupOf(last) === children.groupOf(worker);
    for (const ended of known ? [known] : withoutListener().filter(isOfSameGroup)) {
      endOutage(ended, now);
      addresses.delete(keyOf(ended.text));
    }
    const address = known ?? {
      text,
      isEphemeral,
      knownSince: now,
      listeners: new Set(),
      last: worker,
      lostAt: now,
      isReported: false,
    };
    address.listeners.add(worker);
    addresses.set(keyOf(text), address);
  }

  /** Without `text`, the worker has left all its addresses. */
  function stoppedListening(worker: Peer, text?: string): void {
    const now = clock.now();
    for (const [key, address] of addresses) {
      if ((text !== undefined && key !== keyOf(text)) || !address.listeners.delete(worker)) continue;
      address.last = worker;
      address.lostAt = now;
      const wasProbe = text !== undefined && now - address.knownSince < PROBE_MICROS;
      if (wasProbe && address.listeners.size === 0) addresses.delete(key);
    }
  }

  /** Whether the address is meant to be without a listener. */
  function isIntended({ last, isEphemeral }: Address, isWanted: boolean | undefined): boolean {
    const { runningCount = 0, unreplaced = [] } = children.groupOf(last)?.workers ?? {};
    const wasStopped = runningCount + unreplaced.length === 0 && (last.asked !== undefined || isWanted === false);
    return wasStopped || (isEphemeral && !last.exit?.isDeath);
  }

  function check(address: Address, now: number): void {
    const isWanted = address.last.launch?.isStillWanted?.();
    const age = now - address.lostAt;
    if (isIntended(address, isWanted)) {
      if (age <= (isWanted === false || address.isReported ? RESTART_MICROS : FORGET_MICROS)) return;
      endOutage(address, now);
      addresses.delete(keyOf(address.text));
    } else if (!address.isReported && age >= MIN_OUTAGE_MICROS) {
      address.isReported = true;
      log.event('outage', fieldsOf(address, now));
    }
  }

  const workerLeft = (_: unknown, channel?: EventChannel): void => channel && stoppedListening(channel.peer);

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
