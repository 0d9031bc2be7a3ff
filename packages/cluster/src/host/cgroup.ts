// Reads the files of the control group of this process, in cgroup v1 and v2.
import { dirname, join } from './builtins';
import type { System } from './system';

const ROOT = '/sys/fs/cgroup';

/** One controller of the process's cgroup, such as `cpu`. It has no directories outside Linux. */
export class Cgroup {
  readonly isV1: boolean;
  /** The group's own directory, and then those of its ancestors. A container may see only the last one. */
  readonly directories: string[] = [];
  readonly #system: System;

  constructor(system: System, controller: 'cpu' | 'memory') {
    const groups = system.readFile('/proc/self/cgroup') ?? '';
    const v1 = new RegExp(`^\\d+:(?:[^:\\n]*,)?${controller}(?:,[^:\\n]*)?:(.*)$`, 'm').exec(groups)?.[1];
    this.#system = system;
    this.isV1 = v1 !== undefined;
    for (let group = v1 ?? /^0::(.*)$/m.exec(groups)?.[1]; group !== undefined; group = dirname(group)) {
      this.directories.push(join(ROOT, this.isV1 ? controller : '', group));
      if (group === dirname(group)) break;
    }
  }

  read(directory: string, file: string): string | undefined {
    return this.#system.readFile(join(directory, file));
  }
}

/** A number from a file with lines such as `oom_kill 3`. NaN if there is no such line. */
export function counterIn(text: string | undefined, key: string): number {
  return Number(new RegExp(`^${key} (\\d+)$`, 'm').exec(text ?? '')?.[1]);
}

/** A limit, and the directory of the group that has it. */
export interface Limit {
  value: number;
  directory: string;
}

/** The limits of all ancestors apply too. `limitIn` returns NaN for a group without one. */
function lowestLimit({ directories }: Cgroup, limitIn: (directory: string) => number): Limit | undefined {
  const limits = directories.map((directory) => ({ directory, value: limitIn(directory) }));
  return limits.filter(({ value }) => value > 0).sort((a, b) => a.value - b.value)[0];
}

/** In CPUs, such as 0.5. */
export function cpuQuotaOf(cgroup: Cgroup): Limit | undefined {
  return lowestLimit(cgroup, (directory) => {
    const [quota, period] = cgroup.isV1
      ? [cgroup.read(directory, 'cpu.cfs_quota_us'), cgroup.read(directory, 'cpu.cfs_period_us')]
      : (cgroup.read(directory, 'cpu.max') ?? '').split(' ');
    return Number(quota) / Number(period);
  });
}

/** In bytes. */
export function memoryLimitOf(cgroup: Cgroup): Limit | undefined {
  return lowestLimit(cgroup, (directory) => {
    const bytes = Number(cgroup.read(directory, cgroup.isV1 ? 'memory.limit_in_bytes' : 'memory.max'));
    // For no limit, v1 has a number near 2^63.
    return bytes <= Number.MAX_SAFE_INTEGER ? bytes : NaN;
  });
}

/** The bytes in use without the page cache, which the kernel frees before it kills a process. NaN if unknown. */
export function memoryUsageOf(cgroup: Cgroup, directory: string): number {
  const usage = Number(cgroup.read(directory, cgroup.isV1 ? 'memory.usage_in_bytes' : 'memory.current'));
  const stat = cgroup.read(directory, 'memory.stat');
  const cached = (list: string): number => counterIn(stat, cgroup.isV1 ? `total_${list}` : list) || 0;
  return usage - cached('active_file') - cached('inactive_file');
}
