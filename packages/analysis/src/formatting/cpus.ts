// Describes the CPUs of a cluster, for the findings that are caused by too few of them.
import { sum } from '../collections';
import type { Facts } from '../computed/facts';
import { type Process, roleOf, selfOf } from '../trace/model';
import { countText } from './numbers';

/** How many workers ran on how many usable CPUs. Each is undefined if the logs do not show it. */
export interface Capacity {
  workers: number | undefined;
  cpus: number | undefined;
}

export function capacityOf({ life }: Facts, process: Process, time: number): Capacity {
  const master = process.name === 'master' ? process : (process.channel?.parent ?? process);
  const stateOf = (each: Process): ReturnType<typeof selfOf> =>
    each.heartbeats.at(each.heartbeats.indexAt(time))?.fields ?? selfOf(each);
  const groups = master.heartbeats.at(master.heartbeats.indexAt(time))?.fields.workers ?? [];
  const wasRunning = (child: Process): boolean =>
    roleOf(child) === 'app' && (life(child).bornAt ?? 0) <= time && life(child).endedAt >= time;
  const children = life(master).channels.flatMap(({ child }) => (child === master ? [] : child));
  const workers =
    sum(groups, ({ role, running }) => (role === 'app' ? running : 0)) || children.filter(wasRunning).length;
  // A launcher may restrict only its workers.
  const cpus = children.filter(wasRunning).map((child) => stateOf(child)?.cpus);
  return { workers: workers || undefined, cpus: cpus.find(Boolean) ?? stateOf(master)?.cpus };
}

export function hasTooManyWorkers({ workers = 0, cpus = Infinity }: Capacity): boolean {
  return workers > Math.ceil(cpus);
}

export function capacityText({ workers, cpus }: Capacity): string | false {
  if (cpus === undefined) return false;
  if (workers === undefined) return `It may use ${countText(cpus, 'CPU')}.`;
  return `${countText(workers, 'worker')} ${workers === 1 ? 'has' : 'share'} ${countText(cpus, 'usable CPU')}.`;
}

export function cpuAdvice({ life }: Facts, process: Process, capacity: Capacity, isThrottled = false): string {
  if (hasTooManyWorkers(capacity)) {
    const workers = countText(Math.ceil(capacity.cpus ?? 1), 'worker');
    return `Run at most ${workers} (${life(process).launcher.advice.workerCount}), or give the service more CPUs.`;
  }
  return isThrottled
    ? 'Raise the CPU limit of the container, or spread the load over more instances.'
    : 'Other processes or threads use the same CPUs. Find them with top, and move them or add CPUs.';
}
