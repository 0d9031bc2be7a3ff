// Extracts the trace lines from a log line, removing colors and layers of JSON, logfmt and CSV.
import { stripVTControlCharacters } from 'node:util';
import { TAG, parseIpcLine } from '@ipc-trace/ipc-logger';
import type * as Csv from 'csv-parse/sync';

/** The end of the tag, which is not changed by colors or by escaped slashes. */
export const MARK = '/ipc';
const ANY_TAG = /\[egg\\*\/cluster\\*\/ipc\]/g;
/** A JSON string. Quoted logfmt values have the same form. */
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

/** Go's loggers use some escapes that JSON does not have. */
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
    // The line may be only the first line of a multi-line cell.
    const closed = record.split('"').length % 2 === 0 ? `${record}"` : record;
    return (
      parseCsv(closed, { delimiter: CSV_DELIMITERS, record_delimiter: '\n', bom: true, trim: true }) as string[][]
    ).flat();
  } catch {
    return [];
  }
}

/** A line in the middle of a multi-line CSV cell has no opening quote, but its own quotes are doubled. */
function isInsideCell(text: string): boolean {
  const data = parseIpcLine(text)?.data;
  return (
    data !== undefined && data.includes('""') && !data.replaceAll('""', '').includes('"') && parsed(data) === undefined
  );
}

/** The possible ways to remove one layer from a line that has a quote before the tag at `at`, the likeliest first. */
function* decodingsOf(text: string, at: number): Iterable<string[]> {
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

  // A wrong guess truncates the line before its trailer, because the line's own quotes end it.
  const hasTrailer = text.includes(' ipc=') || text.includes('\\u003d');
  for (const inner of decodingsOf(text, at)) {
    const lines = inner.flatMap((each) => unwrap(each, layers + 1));
    const isRight = hasTrailer
      ? lines.some((each) => parseIpcLine(each)?.version)
      : lines.length > 0 && /[}\]",]\s*$/.test(text);
    if (isRight) return lines;
  }
  // Escaped quotes mean a layer that was truncated or is unknown. The payload would be garbled, so the line is skipped.
  return tag === -1 || / data=[{[]*(?:\\+"|""\w)/.test(text) ? [] : [text];
}
