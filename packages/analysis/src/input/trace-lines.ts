// Parses the lines of one file into trace lines, and counts those that it cannot parse.
import { type IpcLine, parseLineAt, tagsIn } from '@ipc-trace/ipc-logger';
import type * as Json from '@streamparser/json';
import type { Unread } from '../trace/model';
import { JournalBytes } from './journal-bytes';
import { type LineHandler, LineSplitter } from './line-splitter';
import { MARK, countTags, unwrap } from './unwrap';

/** Receives a parsed trace line with its text. */
export type OnLine = (line: IpcLine, text: string, lineNumber: number) => void;

/** Long enough for a tag under several layers of escapes. */
const OVERLAP = 64;

/** A line that is too long to hold may be a whole JSON document. Its strings are then parsed one by one. */
function longLine(
  onString: (text: string) => number,
  onEnd: (isJson: boolean, unreadTags: number) => void,
): ReturnType<LineHandler['longLine']> {
  const { TokenType, Tokenizer } = require('@streamparser/json') as typeof Json;
  const tokenizer = new Tokenizer();
  let [isJson, tags, before] = [true, 0, ''];
  tokenizer.onError = () => void (isJson = false);
  tokenizer.onToken = ({ token, value }) => {
    if (token === TokenType.STRING && (value as string).includes(MARK)) tags -= onString(value as string);
  };
  return {
    push(bytes) {
      const text = before + bytes.toString('latin1');
      tags += countTags(text) - countTags(before);
      before = text.slice(-OVERLAP);
      if (isJson) tokenizer.write(bytes);
    },
    end: () => onEnd(isJson, tags),
  };
}

export function traceLineSplitter(file: string, unread: Unread, onLine: OnLine): LineSplitter {
  const journal = new JournalBytes();
  let hasTrailers = false;

  function miss(kind: 'damaged' | 'newer' | 'inLongLines', count: number, line: number): void {
    if (count <= 0) return;
    unread[kind] += count;
    unread.first ??= { file, line };
  }

  /** Returns how many tags it has accounted for. */
  function parse(raw: string, lineNumber: number, isTerminated: boolean, layers: number): number {
    const texts = unwrap(raw, layers);
    let consumed = 0;
    let tags = 0;
    for (const text of texts) {
      const positions = tagsIn(text);
      const line = parseLineAt(text, positions[positions.length - 1]);
      tags += positions.length;
      hasTrailers ||= line?.version !== undefined;
      // A last line that was cut before its trailer looks like one that never had any.
      if (!line || (line.version === undefined && !isTerminated && hasTrailers)) continue;
      onLine(line, text, lineNumber);
      consumed++;
    }
    if (texts[0] !== raw && raw.includes(MARK)) tags = Math.max(tags, countTags(raw));
    if (tags > consumed)
      miss(Number(/ ipc=(\d+) /.exec(raw)?.[1]) > 1 ? 'newer' : 'damaged', tags - consumed, lineNumber);
    return tags;
  }

  return new LineSplitter({
    line(raw, lineNumber, isTerminated) {
      const message = journal.push(raw);
      parse(message ?? raw, lineNumber, isTerminated, message === undefined ? 0 : 1);
    },
    longLine: (lineNumber) =>
      longLine(
        (text) => parse(text, lineNumber, true, 1),
        (isJson, tags) => {
          if (!isJson) unread.tooLong++;
          miss(isJson ? 'damaged' : 'inLongLines', tags, lineNumber);
        },
      ),
  });
}
