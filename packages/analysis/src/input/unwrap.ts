import { stripVTControlCharacters } from 'node:util';
import { TAG, parseIpcLine } from '@ipc-trace/ipc-logger';

/** The end of the tag, which survives colouring and the escaping of slashes. */
const MARK = '/ipc';
const STRING_LITERAL = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** The JSON string in `text` that holds the position `at`. */
function stringAround(text: string, at: number): string | undefined {
  STRING_LITERAL.lastIndex = Math.max(0, text.indexOf('{'));
  for (let match = STRING_LITERAL.exec(text); match && match.index < at; match = STRING_LITERAL.exec(text)) {
    if (STRING_LITERAL.lastIndex <= at) continue;
    try {
      return JSON.parse(match[0]) as string;
    } catch {
      return undefined;
    }
  }
  return undefined;
}

/** A trace line without the colours and the layers of JSON that loggers put around it. Undefined for other text. */
export function unwrap(line: string): string | undefined {
  if (!line.includes(MARK)) return undefined;
  const text = line.includes('\x1b') ? stripVTControlCharacters(line) : line;
  const tag = text.indexOf(TAG);
  const at = tag === -1 ? text.lastIndexOf(MARK) : tag;
  const quote = text.indexOf('"');
  if (quote === -1 || quote > at) return tag === -1 ? undefined : text;

  const inner = stringAround(text, at);
  const unwrapped = inner === undefined ? undefined : unwrap(inner);
  // A quote in a plain prefix opens no string: the line's own quotes would close it before the trailer.
  if (unwrapped !== undefined && (text.trimEnd().endsWith('}') || parseIpcLine(unwrapped)?.version))
    return unwrapped.trimEnd();
  return tag === -1 ? undefined : text;
}
