// Measures the built package. `pnpm bench mixed sticky` runs only those parts. docs/benchmarks.md has the method.
import { availableParallelism } from 'node:os';
import { formatter } from './formatter.js';
import { egg, plain, sticky } from './http.js';
import { idle } from './idle.js';
import { follow, forms, processMemory, reading, report, scale } from './reading.js';
import { everyLine, heap, light, lightWarm, mixed, stacks, startUp, uniform, warm } from './tracing.js';

const USUAL = {
  egg,
  plain,
  sticky,
  mixed,
  uniform,
  everyLine,
  light,
  formatter,
  startUp,
  stacks,
  heap,
  reading,
  report,
};
const PARTS = { ...USUAL, warm, lightWarm, forms, follow, idle, scale, processMemory };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version}, ${availableParallelism()} cores`);
for (const name of wanted) await PARTS[name]();
