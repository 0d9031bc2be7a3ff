// Writes whole lines with Egg's prefix to a file descriptor. It has no timer, and never waits while the program runs.
import { errorName, flat } from '@ipc-trace/ipc-logger';
import type { Opened, Target } from './targets';

/** More lines than this within a window are load, and are batched. */
const LIGHT_LINES = 100;
const WINDOW_MICROS = 100_000;
const BATCH_BYTES = 64 * 1024;
/** A pipe keeps a write of up to this size in one piece. */
const PIPE_BUF = 4096;
const MAX_WAITING_BYTES = 8 * 1024 * 1024;
const EXIT_WAIT_MS = 500;
const NEWLINE = 10;

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(NEWLINE); at !== -1; at = bytes.indexOf(NEWLINE, at + 1)) count++;
  return count;
}

export class FdSink {
  #micros = NaN;
  #mayBatch = false;
  readonly #target: Target;
  readonly #onLoss: (count: number, reason: string) => void;
  /** Bytes and not a string, whose many pieces the garbage collector would have to move. */
  #batch: Buffer | undefined;
  #batchBytes = 0;
  #waiting: Buffer[] = [];
  #waitingBytes = 0;
  #windowStart = -Infinity;
  #linesInWindow = 0;
  #wasUnderLoad = false;
  #isExiting = false;
  /** Set by an error and cleared by `maintain`, so that a broken target costs one try a tick. */
  #failure: string | undefined;
  #isStuck = false;
  #endsMidLine = false;
  #prefixMillis = NaN;
  #second = '';
  #date = '';
  #infoPrefix = '';

  constructor(target: Target, onLoss: (count: number, reason: string) => void) {
    this.#target = target;
    this.#onLoss = onLoss;
  }

  get isWorking(): boolean {
    return this.#failure === undefined && !this.#isStuck;
  }

  /** Says of the next line what a logger's methods have no room for. */
  expect(micros: number, mayBatch: boolean): void {
    this.#micros = micros;
    this.#mayBatch = mayBatch;
  }

  info(line: string): void {
    this.#updatePrefix();
    this.#add(this.#infoPrefix + line + '\n');
  }

  warn(line: string): void {
    this.#updatePrefix();
    this.#add(`${this.#date} WARN ${process.pid} ${line}\n`);
  }

  error(line: string): void {
    this.#updatePrefix();
    this.#add(`${this.#date} ERROR ${process.pid} ${line}\n`);
  }

  #updatePrefix(): void {
    const millis = Math.floor(this.#micros / 1000);
    if (millis === this.#prefixMillis) return;
    const second = Math.floor(millis / 1000);
    if (second !== Math.floor(this.#prefixMillis / 1000)) {
      const local = new Date(millis - new Date(millis).getTimezoneOffset() * 60_000).toISOString();
      this.#second = `${local.slice(0, 10)} ${local.slice(11, 19)},`;
    }
    this.#prefixMillis = millis;
    this.#date = this.#second + String(millis - second * 1000).padStart(3, '0');
    this.#infoPrefix = flat(this.#date, ' INFO ', process.pid, ' ');
  }

  #add(line: string): void {
    if (this.#failure !== undefined) return this.#onLoss(1, this.#failure);
    const elapsed = this.#micros - this.#windowStart;
    if (elapsed > WINDOW_MICROS) {
      this.#wasUnderLoad =
        this.#linesInWindow * WINDOW_MICROS > LIGHT_LINES * 2 * elapsed && elapsed < WINDOW_MICROS * 1.1;
      this.#windowStart = this.#micros;
      this.#linesInWindow = 0;
    }
    // UTF-8 takes up to three bytes a character.
    const room = line.length * 3;
    if (this.#batchBytes + room > BATCH_BYTES) this.flush();
    if (room > BATCH_BYTES) this.#queue(Buffer.from(line));
    else this.#batchBytes += (this.#batch ??= Buffer.allocUnsafeSlow(BATCH_BYTES)).write(line, this.#batchBytes);
    const isLight = !this.#mayBatch && ++this.#linesInWindow <= LIGHT_LINES && !this.#wasUnderLoad;
    if (isLight || this.#isExiting) this.flush();
  }

  flush(): void {
    const batch = this.#batchBytes > 0 ? this.#batch?.subarray(0, this.#batchBytes) : undefined;
    this.#batchBytes = 0;
    if (batch) this.#queue(batch);
    if (!this.#isStuck) this.#writeWaiting();
    // What has to wait gets a copy, because the next lines overwrite the batch.
    const last = this.#waiting.at(-1);
    if (last && last.buffer === this.#batch?.buffer) this.#waiting[this.#waiting.length - 1] = Buffer.from(last);
  }

  #queue(bytes: Buffer): void {
    if (this.#waitingBytes + bytes.length > MAX_WAITING_BYTES)
      return this.#onLoss(countLines(bytes), 'reader-too-slow');
    this.#waiting.push(bytes);
    this.#waitingBytes += bytes.length;
  }

  #writeWaiting(): void {
    let done = 0;
    try {
      for (; done < this.#waiting.length; done++) {
        const opened = this.#target.open();
        if (!opened) break;
        this.#writeChunk(done, opened);
      }
    } catch (error) {
      const reason = errorName(error);
      if (reason !== 'EAGAIN') {
        this.#failure = reason;
        for (const bytes of this.#waiting.splice(done)) this.#onLoss(countLines(bytes), reason);
        this.#waitingBytes = 0;
        this.#target.release(true);
      }
    }
    this.#waiting.splice(0, done);
    this.#isStuck = this.#waiting.length > 0;
  }

  #writeChunk(index: number, { write, isPipe }: Opened): void {
    if (this.#endsMidLine) write(Buffer.of(NEWLINE), 1);
    this.#endsMidLine = false;
    for (let bytes = this.#waiting[index] as Buffer; bytes.length > 0;) {
      const length = (isPipe && bytes.lastIndexOf(NEWLINE, PIPE_BUF - 1) + 1) || bytes.length;
      const written = write(bytes, length);
      // A disk that fills up takes half a line. A pipe gets the other half later.
      this.#endsMidLine = !isPipe && bytes[written - 1] !== NEWLINE;
      this.#waitingBytes -= written;
      this.#waiting[index] = bytes = bytes.subarray(written);
    }
  }

  /** Called a few times a second: follows a rotation, tries again after an error, and writes what was batched. */
  maintain(): void {
    this.#target.release(false);
    this.#failure = undefined;
    this.#isStuck = false;
    this.flush();
  }

  /** From here on every line is written at once. */
  beginExit(): void {
    this.#isExiting = true;
    this.maintain();
  }

  /** Gives a slow reader a last, bounded chance. */
  drain(): void {
    this.maintain();
    for (let waited = 0; this.#isStuck && waited < EXIT_WAIT_MS; waited += 2) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      this.maintain();
    }
  }

  close(): void {
    this.maintain();
    this.#target.release(true);
  }
}
