import { createHash } from 'node:crypto';
import type { IpcLine } from '@ipc-trace/ipc-logger';
import { decoderFor } from '../input/bytes';
import type { LineSplitter } from '../input/line-splitter';
import { traceLineSplitter } from '../input/trace-lines';
import { Unread } from '../trace/model';

export const HEAD_BYTES = 1024;
/** This many bytes before a bookmark are read again, as context for the later lines. */
const CONTEXT_BYTES = 2 * 2 ** 20;

/** A byte position in a log, with the number of the line that ends there. */
export interface LogPosition {
  position: number;
  lineNumber: number;
}

/**
 * A saved position, before which everything has been processed. The hash of the log's first bytes identifies the log.
 */
export interface Bookmark extends LogPosition {
  headLength: number;
  headHash: string;
}

/** A trace line from a followed log. */
export interface LiveLine {
  line: IpcLine;
  text: string;
  lineNumber: number;
  cursor: Cursor;
  /** The start of the line's chunk. Undefined for a context line from before the bookmark. */
  chunkStart: LogPosition | undefined;
}

function hashOf(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 32);
}

/** What a `Cursor` needs from the code that follows the logs. */
export interface Reader {
  readonly unread: Unread;
  bookmarks(): Bookmark[];
  onLine(line: LiveLine): void;
}

/**
 * The read position in one log. A log is identified by its first bytes, so it stays the same log when it is renamed,
 * copied or compressed.
 */
export class Cursor {
  readonly name: string;
  head: Buffer;
  /** The next byte to read. */
  position: number;
  /** The time of its last trace line. */
  time = 0;
  readonly #resumesAt: LogPosition;
  readonly #splitter: LineSplitter;
  readonly #decode: (chunk: Buffer) => Buffer;
  readonly #context: LineSplitter;
  #chunkStart: LogPosition;

  constructor(name: string, head: Buffer, reader: Reader) {
    this.name = name;
    this.head = Buffer.from(head.subarray(0, HEAD_BYTES));
    const own = reader
      .bookmarks()
      .filter(({ headLength, headHash }) => hashOf(head.subarray(0, headLength)) === headHash);
    this.#resumesAt = this.#chunkStart = own.sort((a, b) => b.position - a.position)[0] ?? {
      position: 0,
      lineNumber: 0,
    };
    // The position must be even for UTF-16.
    this.position = Math.max(0, this.#resumesAt.position - (this.#resumesAt.position % 2) - CONTEXT_BYTES);
    this.#decode = decoderFor(head);
    const splitter = (unread: Unread, isNew: boolean): LineSplitter =>
      traceLineSplitter(name, unread, (line, text, lineNumber) => {
        this.time = line.micros ?? this.time;
        reader.onLine({ line, text, lineNumber, cursor: this, chunkStart: isNew ? this.#chunkStart : undefined });
      });
    this.#context = splitter(new Unread(), false);
    this.#splitter = splitter(reader.unread, true);
    this.#splitter.lineNumber = this.#resumesAt.lineNumber;
  }

  /** Consumes the bytes that start at `position`. */
  push(chunk: Buffer): void {
    const oldBytes = Math.max(0, this.#resumesAt.position - this.position);
    if (oldBytes > 0) this.#context.push(this.#decode(chunk.subarray(0, oldBytes)));
    this.#chunkStart = this.lastLineEnd;
    this.position += chunk.length;
    if (chunk.length > oldBytes) this.#splitter.push(this.#decode(chunk.subarray(oldBytes)));
  }

  end(): void {
    this.#splitter.end();
  }

  /** The end of the last whole line. */
  get lastLineEnd(): LogPosition {
    const position = Math.max(this.#resumesAt.position, this.position - this.#splitter.heldBytes);
    return { position, lineNumber: this.#splitter.lineNumber };
  }

  bookmarkAt({ position, lineNumber }: LogPosition = this.lastLineEnd): Bookmark {
    return { headLength: this.head.length, headHash: hashOf(this.head), position, lineNumber };
  }
}
