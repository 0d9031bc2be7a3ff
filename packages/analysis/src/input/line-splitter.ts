import { isAscii, isUtf8 } from 'node:buffer';

export const MAX_LINE_BYTES = 1024 * 1024;
const LF = 10;
const CR = 13;

/** Each line is UTF-8 or else GBK, which Egg's `logger.encoding` offers. One file may hold both. */
function decode(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString();
  const lines = bytes
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'));
  const gbk = new TextDecoder('gbk');
  return lines.map((line) => (isUtf8(line) ? line.toString() : gbk.decode(line))).join('\n');
}

/** `copytruncate` leaves NUL bytes if a writer continues at its old offset. */
function withoutNuls(bytes: Buffer): Buffer {
  if (!bytes.includes(0)) return bytes;
  return bytes.equals(Buffer.alloc(bytes.length))
    ? Buffer.alloc(0)
    : Buffer.from(bytes.toString('latin1').replace(/\0+/g, ''), 'latin1');
}

/** Receives the lines from a `LineSplitter`. */
export interface LineHandler {
  line(text: string, lineNumber: number, isTerminated: boolean): void;
  /** Returns a receiver for the pieces of a line that is too long to hold in memory. */
  longLine(lineNumber: number): { push(bytes: Buffer): void; end(): void };
}

/** Splits chunks of at most `MAX_LINE_BYTES` into lines. */
export class LineSplitter {
  lineNumber = 0;
  readonly #handler: LineHandler;
  #rest: Buffer = Buffer.alloc(0);
  #long: ReturnType<LineHandler['longLine']> | undefined;
  #hasLineFeeds = false;

  constructor(handler: LineHandler) {
    this.#handler = handler;
  }

  /** The bytes of the line that has not ended yet. */
  get heldBytes(): number {
    return this.#rest.length;
  }

  push(given: Buffer): void {
    const chunk = withoutNuls(given);
    this.#hasLineFeeds ||= chunk.includes(LF);
    // Supports lines that end in a bare carriage return. One at the end of the chunk may be the first half of a CRLF.
    const bytes =
      this.#hasLineFeeds || !chunk.includes(CR)
        ? chunk
        : Buffer.from(chunk.map((byte, index) => (byte === CR && index < chunk.length - 1 ? LF : byte)));
    const first = bytes.indexOf(LF);
    this.#keep(first === -1 ? bytes : bytes.subarray(0, first));
    if (first === -1) return;
    this.#finishLine(true);

    const last = bytes.lastIndexOf(LF);
    const text = decode(bytes.subarray(first + 1, last + 1));
    for (let start = 0, end = text.indexOf('\n'); end !== -1; start = end + 1, end = text.indexOf('\n', start)) {
      this.#handler.line(text.slice(start, end), ++this.lineNumber, true);
    }
    this.#keep(bytes.subarray(last + 1));
  }

  end(): void {
    if (this.#rest.length > 0 || this.#long) this.#finishLine(false);
  }

  #keep(bytes: Buffer): void {
    this.#rest = Buffer.concat([this.#rest, bytes]);
    if (!this.#long && this.#rest.length <= MAX_LINE_BYTES) return;
    (this.#long ??= this.#handler.longLine(this.lineNumber + 1)).push(this.#rest);
    this.#rest = Buffer.alloc(0);
  }

  #finishLine(isTerminated: boolean): void {
    this.lineNumber++;
    if (this.#long) this.#long.end();
    else this.#handler.line(decode(this.#rest), this.lineNumber, isTerminated);
    this.#rest = Buffer.alloc(0);
    this.#long = undefined;
  }
}
