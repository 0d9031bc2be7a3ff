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
