import { WorkerSlots } from '@ipc-trace/ipc-logger';
import type { Peer } from './peer';

/** The workers of one role and app. */
export interface WorkerGroup {
  role: string;
  app: string | undefined;
  workers: WorkerSlots<Peer>;
}

/** The children of this process, with its cluster workers grouped by role and app. */
export class ChildProcesses {
  /** All children that have not exited, workers or not. */
  readonly alive = new Set<Peer>();
  readonly #groups = new Map<string, WorkerGroup>();

  get groups(): WorkerGroup[] {
    return [...this.#groups.values()];
  }

  /** Undefined for a child that is not a cluster worker. */
  groupOf({ ends: { role, launch } }: Peer): WorkerGroup | undefined {
    if (role !== 'app' && role !== 'agent') return undefined;
    const key = `${role} ${launch?.app}`;
    if (!this.#groups.has(key)) this.#groups.set(key, { role, app: launch?.app, workers: new WorkerSlots() });
    return this.#groups.get(key);
  }

  forked(child: Peer): void {
    this.alive.add(child);
    this.groupOf(child)?.workers.forked(child);
  }

  /** The child was asked to stop, has disconnected or has exited. */
  left(child: Peer): void {
    if (child.exit) this.alive.delete(child);
    this.groupOf(child)?.workers.left(child);
  }
}
