// A worker that binds a port by itself, as in pm2's fork mode or with `reusePort`, tells its master nothing of that.
// On Linux the master can see it in /proc.
import type { ChannelFacts } from '../facts';
import { linkOf, listeningSockets, socketsOf } from '../host/sockets';

/** A search reads many links. It is done each second while a young worker has no port, and else seldom. */
const EAGER_TICKS = 4;
const YOUNG_TICKS = 480;
const SELDOM_TICKS = 120;

export class OwnPorts {
  readonly #channel: ChannelFacts;
  readonly #pid: string;
  #ports: { fd: string; link: string; address: string }[] = [];
  /** The sockets that were there at the last search. */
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
    // It may listen again at once.
    if (closed.length > 0) this.#ticks = 0;
    const isEager = this.#ticks < (this.#ports.length === 0 ? YOUNG_TICKS : EAGER_TICKS * 3);
    if (this.#ticks % (isEager ? EAGER_TICKS : SELDOM_TICKS) === 2) this.#search();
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
      this.#channel.peerListens(address, false);
    }
  }
}
