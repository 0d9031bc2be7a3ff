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

/** Cuts chunks of at most `MAX_LINE_BYTES` into lines. A longer line is counted and never held. */
export class LineSplitter {
  tooLong = 0;
  lineNumber = 0;
  readonly #onLine: (text: string, lineNumber: number, isTerminated: boolean) => void;
  #rest: Buffer = Buffer.alloc(0);
  #isSkipping = false;
  #hasLineFeeds = false;

  constructor(onLine: (text: string, lineNumber: number, isTerminated: boolean) => void) {
    this.#onLine = onLine;
  }

  push(chunk: Buffer): void {
    this.#hasLineFeeds ||= chunk.includes(LF);
    // Lines that end in a bare carriage return. A last one may be half of a CRLF.
    const bytes = this.#hasLineFeeds
      ? chunk
      : Buffer.from(chunk.map((byte, index) => (byte === CR && index < chunk.length - 1 ? LF : byte)));
    const first = bytes.indexOf(LF);
    this.#keep(first === -1 ? bytes : bytes.subarray(0, first));
    if (first === -1) return;
    this.#finishLine(true);

    const last = bytes.lastIndexOf(LF);
    const text = decode(bytes.subarray(first + 1, last + 1));
    for (let start = 0, end = text.indexOf('\n'); end !== -1; start = end + 1, end = text.indexOf('\n', start)) {
      this.#onLine(text.slice(start, end), ++this.lineNumber, true);
    }
    this.#keep(bytes.subarray(last + 1));
  }

  end(): void {
    if (this.#rest.length > 0 || this.#isSkipping) this.#finishLine(false);
  }

  #keep(bytes: Buffer): void {
    this.#isSkipping ||= this.#rest.length + bytes.length > MAX_LINE_BYTES;
    this.#rest = this.#isSkipping ? Buffer.alloc(0) : Buffer.concat([this.#rest, bytes]);
  }

  #finishLine(isTerminated: boolean): void {
    this.lineNumber++;
    if (this.#isSkipping) this.tooLong++;
    else this.#onLine(decode(this.#rest), this.lineNumber, isTerminated);
    this.#rest = Buffer.alloc(0);
    this.#isSkipping = false;
  }
}
