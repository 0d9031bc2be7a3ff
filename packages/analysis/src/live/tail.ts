import { fstatSync } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { archiveFormatOf } from '../input/bytes';
import { CHUNK_BYTES, membersOf } from '../input/read-logs';
import { Cursor, HEAD_BYTES, type Reader } from './cursor';

/** An archive is read once, so it has to be complete. */
const ARCHIVE_SETTLE_MS = 1000;

/** Is also notified when a log is opened and when it ends. */
export interface TailReader extends Reader {
  begins(cursor: Cursor): void;
  ends(cursor: Cursor): void;
}

/** Reads a stream to its end, and pauses after each chunk. */
export async function* readStream(
  name: string,
  source: AsyncIterable<Buffer>,
  reader: TailReader,
): AsyncGenerator<Cursor> {
  for await (const member of membersOf(name, source, reader.unread)) {
    const cursor = new Cursor(member.name, member.head, reader);
    reader.begins(cursor);
    let offset = 0;
    for await (const chunk of member.bytes) {
      while (cursor.position < offset + chunk.length) {
        cursor.push(chunk.subarray(cursor.position - offset, cursor.position - offset + CHUNK_BYTES));
        yield cursor;
      }
      offset += chunk.length;
    }
    cursor.end();
    reader.ends(cursor);
  }
}

/** One open file, which is read a chunk at a time as it grows. It stays open when it is renamed. */
export class Tail {
  lastSeen = Date.now();
  readonly #handle: FileHandle;
  readonly name: string;
  readonly #reader: TailReader;
  #cursor: Cursor | undefined;
  #archive: AsyncGenerator<Cursor> | undefined;
  #size = 0;
  #mtimeMs = 0;

  constructor(handle: FileHandle, name: string, reader: TailReader) {
    this.#handle = handle;
    this.name = name;
    this.#reader = reader;
  }

  /** The time of the last line that was read. */
  get time(): number {
    return this.#cursor?.time ?? 0;
  }

  /** Reads one chunk. False if there was none. */
  async read(): Promise<boolean> {
    if (!this.#archive) await this.#checkHead();
    if (this.#archive) return (this.#cursor = (await this.#archive.next()).value as Cursor | undefined) !== undefined;
    const cursor = this.#cursor;
    if (!cursor || cursor.position >= this.#size) return false;
    const chunk = await this.#readAt(cursor.position, CHUNK_BYTES);
    cursor.push(chunk);
    return chunk.length > 0;
  }

  async #checkHead(): Promise<void> {
    const { size, mtimeMs } = fstatSync(this.#handle.fd);
    if (this.#cursor && size === this.#size && mtimeMs === this.#mtimeMs) return;
    this.#mtimeMs = mtimeMs;
    const head = await this.#readAt(0, HEAD_BYTES);
    const known = this.#cursor;
    // After a rotation by truncation, the file may already have grown past the old position.
    const isSame = known && size >= this.#size && head.subarray(0, known.head.length).equals(known.head);
    this.#size = size;
    if (isSame) return void (known.head = head);
    this.#cursor = undefined;
    if (known) this.#reader.ends(known);
    if (head.length === 0) return;
    if (archiveFormatOf(head, this.name) === undefined) {
      this.#reader.begins((this.#cursor = new Cursor(this.name, head, this.#reader)));
    } else if (await this.#isComplete(size, mtimeMs)) {
      const source = this.#handle.createReadStream({ start: 0, autoClose: false });
      this.#archive = readStream(this.name, source, this.#reader);
    }
  }

  /** Waits, so that newer files are not read ahead of this one. */
  async #isComplete(size: number, mtimeMs: number): Promise<boolean> {
    await sleep(Math.max(0, ARCHIVE_SETTLE_MS - Math.abs(Date.now() - mtimeMs)));
    return (await this.#handle.stat()).size === size;
  }

  async #readAt(position: number, length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.#handle.read(Buffer.allocUnsafe(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  }

  close(): Promise<void> {
    if (this.#cursor && !this.#archive) this.#reader.ends(this.#cursor);
    return this.#handle.close();
  }
}
