// The size of the heap, and the moment at which it nears its limit.
import { type GivenFields, builtin } from '@ipc-trace/ipc-logger';
import { rss } from '../host/builtins';
import { attempt } from '../host/wrap';

const NEAR_SHARE = 0.8;
const CALM_SHARE = 0.6;
const NEXT_STEP = 0.05;
/** V8 may abort as soon as the heap is near its limit, so one that grows quickly has to be reported before that. */
const TICKS_AHEAD = 2;

/** V8's own figure includes the young generation, which a growing heap cannot stay in. */
function oldSpaceLimit(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  return (
    Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1] ?? Infinity) * 2 ** 20 || Infinity
  );
}

export class HeapWatch {
  readonly #statistics = builtin('node:v8').getHeapStatistics;
  readonly #limit = Math.min(this.#statistics().heap_size_limit, oldSpaceLimit());
  #used = NaN;
  #reportAt = 0;

  fields(): GivenFields<'heap-high'> {
    // Reading the resident size takes a descriptor, of which there may be none left.
    return { heap: this.#statistics().used_heap_size, limit: this.#limit, rss: attempt(rss) };
  }

  /** True if the heap has come near its limit, or nearer still. */
  tick(): boolean {
    const used = this.#statistics().used_heap_size;
    const share = used / this.#limit;
    const isRushing = share > 0.4 && used + (used - this.#used) * TICKS_AHEAD > this.#limit * NEAR_SHARE;
    this.#used = used;
    if (share < CALM_SHARE && !isRushing) this.#reportAt = 0;
    if ((share < NEAR_SHARE && !isRushing) || share < this.#reportAt) return false;
    this.#reportAt = share + NEXT_STEP;
    return true;
  }
}
