import type { Trace } from '../trace/trace';

/** What a rule may ask of a trace. How its messages are stored stays behind this. */
export type Questions = Omit<Trace, 'table' | 'has' | 'names' | 'actions' | 'addresses' | 'keyOf'>;
