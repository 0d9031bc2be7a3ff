import fastSafeStringify from 'fast-safe-stringify';
import { formatIpcMessage } from 'ipc-trace';
import safeStableStringify from 'safe-stable-stringify';
import { medians, show } from './measure.js';
import { ORDER } from './programs/payload.cjs';
import { lineOf, replacer, usualFormat } from './programs/usual-format.cjs';

const withLibrary = (stringify, replace) => (direction, message) =>
  lineOf(direction, message.action, stringify(message.data, replace));

/** Nanoseconds a message. Reading a character makes V8 join the pieces of a string, as a write would. */
function timeOf(format, data, budgetMs) {
  const message = { action: 'order:new', data };
  const started = performance.now();
  let count = 0;
  for (let batch = 1; performance.now() - started < budgetMs; count += batch, batch *= 2)
    for (let index = 0; index < batch; index++)
      if (format('master->app#1', message).charCodeAt(20) === 0) throw new Error('No line');
  return ((performance.now() - started) * 1e6) / count;
}

export async function formatter() {
  // Many short turns, so that a change in the machine's speed meets all alike.
  const small = (format) => () => timeOf(format, ORDER, 10);
  const { ours, ...others } = await medians(301, {
    ours: small(formatIpcMessage),
    'the baseline': small(usualFormat),
    'safe-stable-stringify': small(withLibrary(safeStableStringify, replacer)),
    'fast-safe-stringify': small(withLibrary(fastSafeStringify, replacer)),
    'safe-stable-stringify, masking nothing': small(withLibrary(safeStableStringify)),
    'fast-safe-stringify, masking nothing': small(withLibrary(fastSafeStringify)),
  });
  for (const [name, time] of Object.entries(others))
    show(`Formatter against ${name}`, time / ours, `times as fast (${Math.round(ours)} ns)`);

  const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: `row ${id}` }));
  const keyed = (length) => Object.fromEntries(rows(length).map((row) => [row.name, row]));
  for (const [name, large, lesser] of [
    ['100,000 rows', rows(100_000), rows(1000)],
    ['a 10 MB Buffer', Buffer.alloc(10e6), Buffer.alloc(100_000)],
    ['an object with 100,000 keys', keyed(100_000), keyed(1000)],
  ]) {
    const times = await medians(3, {
      baseline: () => timeOf(usualFormat, large, 1),
      large: () => timeOf(formatIpcMessage, large, 100),
      lesser: () => timeOf(formatIpcMessage, lesser, 100),
    });
    show(`Formatter on ${name}`, times.baseline / times.large, 'times as fast as the baseline');
    show('  against a hundredth of that size', times.large / times.lesser, 'times the time');
  }
}
