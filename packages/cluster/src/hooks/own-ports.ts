import type { ChannelFacts } from '../facts';
import { linkOf, listeningSockets, socketsOf } from '../host/sockets';

/** A search reads many links, so it runs every second only while a new worker has no port. */
const FAST_SEARCH_TICKS = 4;
const NEW_WORKER_TICKS = 480;
const SLOW_SEARCH_TICKS = 120;

/**
 * Finds in /proc the ports that a worker binds by itself, as in pm2's fork mode or with `reusePort`. The worker sends
 * its master no message about those.
 */
export class OwnPorts {
  readonly #channel: ChannelFacts;
  readonly #pid: string;
  #ports: { fd: string; link: string; address: string }[] = [];
  /** The sockets that the last search found. */
  #searched = new Set<string>();
  #ticks = 0;

  constructor(channel: ChannelFacts) {
    this.#channel = channel;
    this.#pid = channel.ends.peerId;
  }

  tick(): void {
    this.#ticks++;
    const closed = this.#ports.filter(({ fd, link }) => linkOf(this.#pid, fd) !== link);
    this.#ports = this.#ports.filter((port) => !closed.includes(port));
    for (const { address } of closed) this.#channel.peerStopsListening(address);
    // The worker may listen again at once.
    if (closed.length > 0) this.#ticks = 0;
    const isFastSearch = this.#ticks < (this.#ports.length === 0 ? NEW_WORKER_TICKS : FAST_SEARCH_TICKS * 3);
    if (this.#ticks % (isFastSearch ? FAST_SEARCH_TICKS : SLOW_SEARCH_TICKS) === 2) this.#search();
  }

  #search(): void {
    const sockets = socketsOf(this.#pid);
    const fresh = sockets.filter(({ link }) => !this.#searched.has(link));
    this.#searched = new Set(sockets.map(({ link }) => link));
    const addresses = fresh.length > 0 ? listeningSockets() : undefined;
    for (const socket of fresh) {
      const address = addresses?.get(socket.link);
      if (address === undefined) continue;
      this.#ports.push({ ...socket, address });
      this.#channel.peerListens(address, 'searched');
    }
  }
}
