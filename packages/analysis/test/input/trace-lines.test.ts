import { expect, test } from 'vitest';
import { traceLineSplitter } from '../../src/input/trace-lines';
import { Unread } from '../../src/trace/model';

const DATA = '{"note":"a, \\"b\\"; c"}';
const LINE = `[egg/cluster/ipc] [master->app#2] action=job data=${DATA} ipc=1 ch=run.2 pids=1/2 n=1 t=1800000000.000000`;

function read(text) {
  const unread = new Unread();
  const payloads = [];
  const splitter = traceLineSplitter('a.log', unread, (line) => payloads.push(line.data));
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += 65_536) splitter.push(bytes.subarray(at, at + 65_536));
  splitter.end();
  return { payloads, unread };
}

const csvCell = (text) => `"${text.replaceAll('"', '""')}"`;

test.each([
  ['a prefix', `2027-01-15 08:00:00,000 INFO 1 ${LINE}`],
  ['colors', `\x1b[32m${LINE}\x1b[0m`],
  ['JSON', JSON.stringify({ level: 'info', msg: LINE })],
  ['JSON inside JSON', JSON.stringify({ log: JSON.stringify({ msg: LINE }) })],
  ['JSON with escaped slashes', JSON.stringify({ msg: LINE }).replaceAll('/', '\\/')],
  ['logfmt', `level=info msg=${JSON.stringify(LINE)}`],
  ['CSV', `2027-01-15,${csvCell(LINE)},web-1`],
  ['JSON inside CSV', `2027-01-15;${csvCell(JSON.stringify({ msg: LINE }))}`],
  ["journalctl's array of bytes", JSON.stringify({ MESSAGE: [...Buffer.from(LINE)] }, null, 1)],
  ['a JSON document of more than 1 MiB', JSON.stringify(['x'.repeat(2 ** 20), LINE])],
])('a line is found in %s, with its payload unchanged', (_, text) => {
  expect(read(`other output\n${text}\n`)).toEqual({ payloads: [DATA], unread: new Unread() });
});

test.each([
  ['whose trailer is truncated', `${LINE.slice(0, -3)}\n`, { damaged: 1 }],
  ['that ends the file before its trailer', LINE.slice(0, LINE.indexOf(' ipc=')), { damaged: 1 }],
  ['of a later format version', `${LINE.replace('ipc=1', 'ipc=2')}\n`, { newer: 1 }],
  ['inside more than 1 MiB of other text', `${'x'.repeat(2 ** 20)}${LINE}\n`, { inLongLines: 1, tooLong: 1 }],
])('a line %s is counted, with its position', (_, text, counts) => {
  expect(read(`${LINE}\n${text}`)).toMatchObject({
    payloads: [DATA],
    unread: { ...counts, first: { file: 'a.log', line: 2 } },
  });
});
