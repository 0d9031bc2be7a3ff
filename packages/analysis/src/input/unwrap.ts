// Finds the trace lines in a line of a log, under the colours and the layers of JSON, logfmt and CSV around them.
import { stripVTControlCharacters } from 'node:util';
import { TAG, parseIpcLine } from '@ipc-trace/ipc-logger';
import type * as Csv from 'csv-parse/sync';

/** The end of the tag, which survives colouring and the escaping of slashes. */
export const MARK = '/ipc';
const ANY_TAG = /\[egg\\*\/cluster\\*\/ipc\]/g;
/** JSON's strings, which are also the quoted values of logfmt. */
const STRING_LITERAL = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
const CSV_DELIMITERS = [',', ';', '\t', '|'];
const MAX_LAYERS = 8;

export function countTags(text: string): number {
  return text.match(ANY_TAG)?.length ?? 0;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Go's loggers write some characters in ways that JSON lacks. */
function unquote(literal: string): string | undefined {
  const fromGo = (escape: string, hex?: string): string =>
    hex
      ? JSON.stringify(String.fromCodePoint(Math.min(0x10ffff, Number.parseInt(hex.slice(1), 16)))).slice(1, -1)
      : escape;
  return (parsed(literal) ?? parsed(literal.replace(/\\(?:(x[\da-f]{2}|U[\da-f]{8})|.)/g, fromGo))) as
    | string
    | undefined;
}

function stringsFrom(text: string, start: number): string[] {
  const literals = start === -1 ? [] : (text.slice(start).match(STRING_LITERAL) ?? []);
  return literals.flatMap((literal) => (literal.includes(MARK) && unquote(literal)) || []);
}

/** Loaded late, since most logs are plain. */
let csv: typeof Csv | undefined;

function cellsOf(record: string): string[] {
  const { parse: parseCsv } = (csv ??= require('csv-parse/sync') as typeof Csv);
  try {
    // The line may be only the first of a cell that has several.
    const closed = record.split('"').length % 2 === 0 ? `${record}"` : record;
    return (
      parseCsv(closed, { delimiter: CSV_DELIMITERS, record_delimiter: '\n', bom: true, trim: true }) as string[][]
    ).flat();
  } catch {
    return [];
  }
}

/** A line inside a CSV cell of several lines has no quote to show that, but its own are doubled. */
function isInsideCell(text: string): boolean {
  const data = parseIpcLine(text)?.data;
  return (
    data !== undefined && data.includes('""') && !data.replaceAll('""', '').includes('"') && parsed(data) === undefined
  );
}

/** The ways to take one layer off a line in which a quote stands before the tag at `at`, the likeliest first. */
function* readingsOf(text: string, at: number): Iterable<string[]> {
  const mayBeCsv = /^\ufeff?"|[,;\t|] ?"/.test(text) && !/^\s*[{[]/.test(text);
  // A cell with neither a quote nor a backslash in it reads the same as JSON, and that is much faster.
  const isCsvFirst = mayBeCsv && /""|\\/.test(text) && !/^\s+"[^"]/.test(text);
  if (isCsvFirst) yield cellsOf(text.trimEnd());
  yield stringsFrom(text, 0);
  // A prefix may have a stray quote.
  yield stringsFrom(text, text.indexOf('{"'));
  yield stringsFrom(text, text.lastIndexOf('="', at));
  if (text.includes('""')) yield cellsOf(`"${text.trimEnd()}`);
}

export function unwrap(line: string, layers = 0): string[] {
  if (!line.includes(MARK) || layers > MAX_LAYERS) return [];
  if (layers > 0 && line.includes('\n')) return line.split('\n').flatMap((each) => unwrap(each, layers));
  const text = line.includes('\x1b') ? stripVTControlCharacters(line) : line;
  const tag = text.indexOf(TAG);
  const at = tag === -1 ? text.lastIndexOf(MARK) : tag;
  const quote = text.indexOf('"');
  if (quote === -1 || quote > at)
    return tag === -1
      ? []
      : quote !== -1 && text[quote + 1] === '"' && isInsideCell(text)
        ? unwrap(text.replaceAll('""', '"'), layers + 1)
        : [text];
  if (tag === -1 && countTags(text) === 0 && !text.includes('\\u001b')) return [];

  // A wrong reading cuts a line before its trailer, because the line's own quotes end it.
  const hasTrailer = text.includes(' ipc=') || text.includes('\\u003d');
  for (const inner of readingsOf(text, at)) {
    const lines = inner.flatMap((each) => unwrap(each, layers + 1));
    const isRight = hasTrailer
      ? lines.some((each) => parseIpcLine(each)?.version)
      : lines.length > 0 && /[}\]",]\s*$/.test(text);
    if (isRight) return lines;
  }
  // Its quotes are escaped, so it is in a layer that was cut or is not known. It would come out garbled.
  return tag === -1 || / data=[{[]*(?:\\+"|""\w)/.test(text) ? [] : [text];
}
