import type { System } from './system';

/** The size that the heap may reach. V8's own limit includes the young generation, which long-lived objects cannot use. */
export function heapLimitOf({ builtin, process: { env, execArgv } }: System): number {
  const flags = `${env.NODE_OPTIONS} ${execArgv.join(' ')}`;
  const mebibytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  return Math.min(builtin('node:v8').getHeapStatistics().heap_size_limit, Number(mebibytes) * 2 ** 20 || Infinity);
}
