// Measures the built package. `pnpm bench mixed sticky` runs only those parts. docs/benchmarks.md has the method.
import { availableParallelism } from 'node:os';
import { formatter } from './formatter.js';
import { follow, forms, reading, report } from './reading.js';
import { everyLine, heap, light, mixed, stacks, startUp, sticky, uniform } from './tracing.js';

const PARTS = {
  mixed,
  uniform,
  everyLine,
  light,
  sticky,
  formatter,
  startUp,
  stacks,
  heap,
  reading,
  forms,
  follow,
  report,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version}, ${availableParallelism()} cores`);
for (const name of wanted) await PARTS[name]();
