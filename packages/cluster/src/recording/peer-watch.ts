// A silent log may be late or missing. So each process says which of its peers it never saw at rest.
import { activityOf } from '../host/linux';

interface Sighting {
  wakeUps: number;
  /** Undefined where the kernel would not tell. */
  hasRested: boolean | undefined;
}

export class PeerWatch {
  #sightings = new Map<string, Sighting>();

  /** A traced process wakes for its own tick. One in `execSync` waits for events too, but does not wake. */
  tick(pids: readonly string[]): void {
    for (const pid of pids) {
      const last = this.#sightings.get(pid);
      if (last && last.hasRested !== false) continue;
      const activity = activityOf(pid);
      const hasRested = activity && activity.waitsForEvents && activity.wakeUps > (last?.wakeUps ?? Infinity);
      this.#sightings.set(pid, { wakeUps: activity?.wakeUps ?? NaN, hasRested });
    }
  }

  /** The `busy` field of a heartbeat. Begins the next stretch. */
  takeBusy(pids: readonly string[]): string | undefined {
    const verdicts = pids.map((pid) => this.#sightings.get(pid)?.hasRested);
    this.#sightings = new Map();
    this.tick(pids);
    return (
      pids.filter((_, index) => verdicts[index] === false).join() || (verdicts.includes(true) ? 'none' : undefined)
    );
  }
}
