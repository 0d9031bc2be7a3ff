import { type GivenFields, at } from '@ipc-trace/ipc-logger';
import type { ChannelFacts, ProcessFacts } from '../facts';
import { getSystemErrorName } from '../host/builtins';
import type { Handle } from '../messages/handle';
import { FailedListens, portOf } from './failed-listens';

const WAITING_MICROS = 1e6;
/** Node sends a handle four times before it gives up. */
const MAX_REFUSALS = 4;
/** Fewer connections may be those of a probe. */
const MIN_BUSY_CONNECTIONS = 10;

function addressOf(message: unknown): string {
  const host = at(message, 'address') ?? (at(message, 'addressType') === 6 ? '::' : '0.0.0.0');
  const port = at(message, 'port');
  return typeof port === 'number' && port >= 0 ? `${String(host)}:${port}` : String(host);
}

/** A UDP socket does not serve the clients of the TCP port with the same number. */
function socketOf(message: unknown): string {
  return String(at(message, 'addressType')).startsWith('udp') ? `${addressOf(message)}/udp` : addressOf(message);
}

/** Interprets Node's own messages on one channel: a worker's lifecycle, failed listens and acknowledged connections. */
export class ClusterProtocol {
  readonly #process: ProcessFacts;
  readonly #channel: ChannelFacts;
  readonly #failures: FailedListens;
  /** The addresses of listen requests that the master has not answered, by `seq`. */
  readonly #listens = new Map<unknown, string>();
  /** The worker's addresses, by the master's key. A requested port 0 is replaced by the actual port later. */
  readonly #addresses = new Map<unknown, string>();
  /** The connections that were handed to the worker, by the same keys. */
  readonly #connections = new Map<unknown, number>();
  /** The number of handles that the peer has not acknowledged. Node sends one at a time, so a count is enough. */
  #unacknowledged = 0;
  #waitingSince = 0;
  #hasReportedWait = false;
  #refusals = 0;
  #misses = 0;
  #hasPeerListened = false;
  #handed = 0;
  /** The worker accepts connections by itself, as with `SCHED_NONE`. */
  #sharesSocket = false;

  constructor(process: ProcessFacts, channel: ChannelFacts) {
    this.#process = process;
    this.#channel = channel;
    this.#failures = new FailedListens((fields) => channel.event('listen-failed', fields));
  }

  clusterMessage(message: unknown, isSent: boolean, micros: number, handle: Handle | undefined): void {
    const channel = this.#channel;
    channel.messages.clusterMessage(message, isSent, micros, handle);
    const act = at(message, 'act');
    if (act === 'newconn' && isSent) this.#countConnection(at(message, 'key'));
    else if (act === 'queryServer') this.#requests(message);
    else if (act === 'listening' && isSent) this.#process.state.startup.complete();
    else if (act === 'listening') this.#peerListens(message);
    else if (act === 'close' && !isSent) this.#peerCloses(at(message, 'key'));
    else if (act === 'online' && !isSent) channel.event('online');
    else if (act === 'disconnect' && isSent) channel.event('stop-asked', { how: 'disconnect' }, micros);
    else if (act === 'disconnect') this.#process.beginsToStop('disconnect');
    else if (act === undefined && this.#listens.size > 0) this.#answer(message, isSent, handle);
  }

  /** The peer listens through this master, so there is no need to search /proc for its ports. */
  get hasPeerListened(): boolean {
    return this.#hasPeerListened;
  }

  #peerListens(message: unknown): void {
    const address = socketOf(message);
    const asked = [...this.#addresses];
    const [ephemeralKey] = asked.some(([, each]) => each === address)
      ? []
      : (asked.find(([, each]) => each.replace('/udp', '').endsWith(':0')) ?? []);
    if (ephemeralKey !== undefined) this.#addresses.set(ephemeralKey, address);
    this.#hasPeerListened = true;
    this.#channel.event('listening', { address: addressOf(message) });
    this.#channel.peerListens(address, ephemeralKey === undefined ? 'requested' : 'ephemeral');
  }

  #requests(message: unknown): void {
    this.#listens.set(at(message, 'seq'), socketOf(message));
    this.#failures.tries(portOf(addressOf(message)));
  }

  #countConnection(key: unknown): void {
    this.#connections.set(key, (this.#connections.get(key) ?? 0) + 1);
  }

  #peerCloses(key: unknown): void {
    const address = this.#addresses.get(key);
    this.#addresses.delete(key);
    const connections = this.#connections.get(key) ?? 0;
    this.#connections.delete(key);
    const wasBusiest =
      connections >= MIN_BUSY_CONNECTIONS && [...this.#connections.values()].every((other) => other < connections);
    if (address !== undefined) this.#channel.peerStopsListening(address, wasBusiest);
  }

  #answer(message: unknown, isOurs: boolean, handle: Handle | undefined): void {
    const address = this.#listens.get(at(message, 'ack'));
    const errno = at(message, 'errno');
    // Each end has its own `seq`, so a reply belongs to a listen request only if it has an `errno` field.
    if (address === undefined || errno === undefined) return;
    this.#listens.delete(at(message, 'ack'));
    this.#sharesSocket ||= handle !== undefined;
    // With `SCHED_NONE` the master only binds, and replies with a socket that may have failed to.
    const code = errno || handle?.bindError();
    const reason = typeof code === 'number' && code < 0 ? getSystemErrorName(code) : undefined;
    const searchesHolder = !address.endsWith('/udp') && (isOurs || this.#channel.ends.isUntraced === true);
    if (reason) return this.#failures.failed({ address: address.replace(/\/udp$/, ''), reason, searchesHolder });
    this.#failures.succeeded(portOf(address));
    if (isOurs) this.#addresses.set(at(message, 'key'), address);
  }

  /** All connections of a worker that gets them only from its master. */
  get handed(): number | undefined {
    return this.#hasPeerListened && !this.#sharesSocket ? this.#handed : undefined;
  }

  handleSent(micros: number): void {
    this.#handed++;
    if (this.#unacknowledged++ === 0) this.#waitingSince = micros;
  }

  handleAnswered(isAccepted: boolean, micros: number): void {
    if (!isAccepted) this.#refusals++;
    if (!isAccepted && this.#refusals < MAX_REFUSALS) return;
    if (!isAccepted) this.#channel.event('connection-refused');
    if (this.#hasReportedWait)
      this.#channel.event('connection-taken', { ms: Math.round((micros - this.#waitingSince) / 1000) });
    this.#unacknowledged = Math.max(0, this.#unacknowledged - 1);
    this.#waitingSince = micros;
    this.#refusals = 0;
    this.#hasReportedWait = false;
  }

  /** A message arrived without its handle. Returns true if that was the sender's last attempt. */
  handleMissed(): boolean {
    this.#misses = (this.#misses + 1) % MAX_REFUSALS;
    return this.#misses === 0;
  }

  handleArrived(): void {
    this.#misses = 0;
  }

  tick(now: number): void {
    this.#failures.tick();
    // If this process was blocked, the acknowledgement may have arrived and not been read yet.
    this.#waitingSince = Math.max(this.#waitingSince, this.#process.state.lastBlockEnd);
    if (this.#unacknowledged === 0 || this.#hasReportedWait || now - this.#waitingSince < WAITING_MICROS) return;
    this.#hasReportedWait = true;
    this.#channel.event('connection-waiting', {
      count: this.#unacknowledged,
      ms: Math.round((now - this.#waitingSince) / 1000),
    });
  }

  state(now: number): GivenFields<'alive'> {
    const wait = { pid: this.#channel.ends.peerId, count: this.#unacknowledged, ms: (now - this.#waitingSince) / 1000 };
    return { waiting: this.#hasReportedWait ? [wait] : [] };
  }

  flush(): void {
    this.#failures.flush();
  }

  close(): void {
    this.flush();
    if (this.#unacknowledged > 0) this.#channel.event('unacknowledged', { count: this.#unacknowledged });
  }
}
