import { debugError, errorName } from '@ipc-trace/ipc-logger';
import { atomicsWait } from '../host/builtins';
import { attempt } from '../host/wrap';
import { prefixOf } from './prefix';
import type { Opened, Target } from './target';

/** Above this many lines in a window, lines are batched. */
const MAX_UNBATCHED_LINES = 100;
const WINDOW_MICROS = 100_000;
const BATCH_BYTES = 64 * 1024;
const MAX_WAITING_BYTES = 8 * 1024 * 1024;
const EXIT_WAIT_MS = 500;
const NEWLINE = 10;

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(NEWLINE); at !== -1; at = bytes.indexOf(NEWLINE, at + 1)) count++;
  return count;
}

/** Whole lines of up to `limit` bytes, or else the first line. */
function chunkLength(bytes: Buffer, limit: number): number {
  if (bytes.length <= limit) return bytes.length;
  return bytes.lastIndexOf(NEWLINE, limit - 1) + 1 || bytes.indexOf(NEWLINE) + 1 || bytes.length;
}

/** Writes whole lines to a file descriptor. It has no timer, and never blocks while the program runs. */
export class FdSink {
  /** The code of the last error. `maintain` clears it, so a broken target is retried once a tick. */
  failure: string | undefined;
  readonly #target: Target;
  readonly #onLoss: (count: number, reason: string) => void;
  /** A buffer, because the garbage collector would have to move the many pieces of a string. */
  #batch: Buffer | undefined;
  #batchBytes = 0;
  /** The bytes that a slow reader has not read yet. */
  readonly #waiting: Buffer[] = [];
  #waitingBytes = 0;
  #windowStart = -Infinity;
  #linesInWindow = 0;
  #wasUnderLoad = false;
  #isExiting = false;
  #endsMidLine = false;

  constructor(target: Target, onLoss: (count: number, reason: string) => void) {
    this.#target = target;
    this.#onLoss = onLoss;
  }

  get isWorking(): boolean {
    return this.failure === undefined && this.#waiting.length === 0;
  }

  /** A sampled line of a flood is always batched. */
  info(line: string, micros: number, isSample: boolean): void {
    this.#add(prefixOf('info', micros) + line + '\n', isSample || this.#isUnderLoad(micros));
  }

  warn(line: string, micros: number): void {
    this.#add(prefixOf('warn', micros) + line + '\n', false);
  }

  error(line: string, micros: number): void {
    this.#add(prefixOf('error', micros) + line + '\n', false);
  }

  #isUnderLoad(micros: number): boolean {
    const elapsed = micros - this.#windowStart;
    if (elapsed > WINDOW_MICROS) {
      this.#wasUnderLoad = this.#linesInWindow > MAX_UNBATCHED_LINES * 2 && elapsed < WINDOW_MICROS * 1.1;
      this.#windowStart = micros;
      this.#linesInWindow = 0;
    }
    return ++this.#linesInWindow > MAX_UNBATCHED_LINES || this.#wasUnderLoad;
  }

  #add(line: string, mayWait: boolean): void {
    if (this.failure !== undefined) return this.#onLoss(1, this.failure);
    // UTF-8 takes up to three bytes a character.
    const room = line.length * 3;
    if (this.#batchBytes + room > BATCH_BYTES) this.flush();
    if (room > BATCH_BYTES) return this.#write(Buffer.from(line));
    this.#batchBytes += (this.#batch ??= Buffer.allocUnsafeSlow(BATCH_BYTES)).write(line, this.#batchBytes);
    if (!mayWait || this.#isExiting) this.flush();
  }

  flush(): void {
    const length = this.#batchBytes;
    this.#batchBytes = 0;
    if (length > 0) this.#write((this.#batch as Buffer).subarray(0, length));
  }

  #write(bytes: Buffer): void {
    this.#writeWaiting();
    const rest = this.#waiting.length === 0 ? this.#writeSome(bytes) : bytes;
    if (rest === undefined) return;
    if (this.#waitingBytes + rest.length > MAX_WAITING_BYTES) return this.#onLoss(countLines(rest), 'reader-too-slow');
    // A copy, because the next lines overwrite the batch.
    this.#waiting.push(Buffer.from(rest));
    this.#waitingBytes += rest.length;
  }

  /** Returns the bytes that could not be written yet. */
  #writeSome(bytes: Buffer): Buffer | undefined {
    try {
      for (let opened = this.#target.open(); opened; opened = this.#target.open()) {
        const written = this.#writeChunk(bytes, opened);
        if (written === bytes.length) return undefined;
        bytes = bytes.subarray(written);
      }
      return bytes;
    } catch (error) {
      if (errorName(error) === 'EAGAIN') return bytes;
      debugError(error);
      this.#onLoss(countLines(bytes), (this.failure = errorName(error)));
      this.#target.release(true);
      return undefined;
    }
  }

  #writeChunk(bytes: Buffer, { write, isPipe, chunkBytes }: Opened): number {
    if (this.#endsMidLine) write(Buffer.of(NEWLINE), 1);
    this.#endsMidLine = false;
    const written = write(bytes, chunkLength(bytes, chunkBytes));
    // A full disk may accept half a line, whose rest is lost. A pipe receives the rest later.
    this.#endsMidLine = !isPipe && bytes[written - 1] !== NEWLINE;
    return written;
  }

  /** Opens the target before the first line, to detect an error early. */
  probe(): void {
    try {
      this.#target.open();
    } catch (error) {
      debugError(error);
      this.failure = errorName(error);
    }
  }

  /** Called a few times a second: follows a rotation, tries again after an error, and writes what was batched. */
  maintain(): void {
    this.#target.release(false);
    this.failure = undefined;
    this.#writeWaiting();
    this.flush();
  }

  #writeWaiting(): void {
    for (let bytes = this.#waiting[0]; bytes; bytes = this.#waiting[0]) {
      const rest = this.#writeSome(bytes);
      this.#waitingBytes -= bytes.length - (rest?.length ?? 0);
      if (rest) return void (this.#waiting[0] = rest);
      this.#waiting.shift();
    }
  }

  /** From here on every line is written at once. */
  beginExit(): void {
    this.#isExiting = true;
    this.maintain();
  }

  /** Waits a limited time for a slow reader, before the process exits. */
  drain(): void {
    this.maintain();
    for (let waited = 0; this.#waiting.length > 0 && waited < EXIT_WAIT_MS; waited += 2) {
      attempt(() => atomicsWait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2));
      this.maintain();
    }
  }

  close(): void {
    this.maintain();
    this.#target.release(true);
  }
}
