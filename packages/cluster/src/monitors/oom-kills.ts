// Tells whether the kernel has killed a child for want of memory, by the count of such kills in our cgroup.
import { outOfMemoryKills } from '../host/linux';

export class OomKills {
  /** The kills that are accounted for, and the count at the last heartbeat. */
  #counts: { known: number; lastRead: number } | undefined;

  /** Gives the count the first time that it can be read. */
  begin(): number | undefined {
    const count = this.#counts ? undefined : outOfMemoryKills();
    if (count !== undefined) this.#counts = { known: count, lastRead: count };
    return count;
  }

  /** A child has got SIGKILL. One kill explains one death. */
  claim(): boolean {
    if (!this.#counts || (outOfMemoryKills() ?? 0) <= this.#counts.known) return false;
    this.#counts.known++;
    return true;
  }

  /** A kill that no exit has claimed from one heartbeat to the next was not that of our child. */
  forgetUnclaimed(): void {
    if (!this.#counts) return;
    this.#counts = { known: Math.max(this.#counts.known, this.#counts.lastRead), lastRead: outOfMemoryKills() ?? 0 };
  }
}
