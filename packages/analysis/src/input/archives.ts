// Reads gzip, zip and tar as streams, including nested archives. Nothing is unpacked to disk.
import { open as openFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { sizeText } from '../formatting/numbers';
import { archiveFormatOf, peek } from './bytes';
import { isSkipped } from './find-files';
import { gunzip } from './gunzip';
import { InputError, UnsupportedFileError, unreadable } from './input-error';

/** A file may expand to this size, plus `MAX_RATIO` times its own. Logs compress to about a twentieth. */
const FREE_BYTES = 128 * 2 ** 20;
const MAX_RATIO = 200;
const MAX_DEPTH = 5;
/** A zip file is read from its end, so one inside a pipe or an archive has to be held in memory. */
const MAX_BUFFERED_ZIP = 256 * 2 ** 20;
const PACKED_CHUNK = 16 * 1024;

/** A plain file, perhaps from an archive. Its bytes must be consumed before the next member is requested. */
export interface Member {
  name: string;
  head: Buffer;
  bytes: AsyncIterable<Buffer>;
}

function through(source: AsyncIterable<Buffer>, stream: NodeJS.WritableStream & { destroy(error: Error): void }): void {
  Readable.from(source, { highWaterMark: 1 })
    .on('error', (error) => stream.destroy(error))
    .pipe(stream);
}

/** Unpacks one input file, with one size limit for everything in it. */
export class Unpacker {
  readonly #name: string;
  readonly #onRefusal: (refusal: InputError) => void;
  #packed = 0;
  #expanded = 0;

  /** `onRefusal` is called for each file inside that cannot be read. */
  constructor(name: string, onRefusal: (refusal: InputError) => void) {
    this.#name = name;
    this.#onRefusal = onRefusal;
  }

  /** With `isSeekable` the name is the path of a plain file. */
  async *members(source: AsyncIterable<Buffer>, isSeekable: boolean): AsyncGenerator<Member> {
    const [head, bytes] = await peek(source);
    const format = archiveFormatOf(head, this.#name);
    if (format === undefined) yield { name: this.#name, head, bytes: this.#untilDamage(this.#name, bytes) };
    else if (format === 'zip' && isSeekable) yield* this.#zipFileMembers(this.#name);
    else yield* this.#open(this.#name, this.#counted(bytes), 0);
  }

  async *#counted(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      for (let start = 0; start < chunk.length; start += PACKED_CHUNK) {
        const piece = chunk.subarray(start, start + PACKED_CHUNK);
        this.#packed += piece.length;
        yield piece;
      }
    }
  }

  #expand(bytes: number): void {
    if ((this.#expanded += bytes) <= FREE_BYTES + this.#packed * MAX_RATIO) return;
    throw new InputError(
      `${this.#name} expands past the limit of ${sizeText(FREE_BYTES)} plus ${MAX_RATIO} times its size. If it really is a log, unpack it and give the files`,
    );
  }

  async *#open(name: string, source: AsyncIterable<Buffer>, depth: number): AsyncGenerator<Member> {
    const [head, bytes] = await peek(source);
    const format = archiveFormatOf(head, name);
    if (format === undefined) return yield { name, head, bytes: this.#untilDamage(name, bytes) };
    if (depth >= MAX_DEPTH)
      throw new InputError(`${this.#name} has archives in archives past the limit of ${MAX_DEPTH}`);
    if (format === 'gzip') yield* this.#open(name, this.#gunzipped(bytes), depth + 1);
    else if (format === 'tar') yield* this.#tarMembers(name, bytes, depth);
    else if (format === 'zip') yield* this.#zipMembers(name, await held(name, bytes), depth);
    else {
      const isOwnFile = depth === 0 && name !== '-';
      throw new UnsupportedFileError(
        `${name} is compressed with ${format.name}, which ipc-trace does not read. Unpack it with: ${format.command} ${isOwnFile ? name : '<file>'}`,
      );
    }
  }

  async *#gunzipped(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of gunzip(source)) {
      this.#expand(chunk.length);
      yield chunk;
    }
  }

  /** Yields the bytes up to the point at which the file is damaged. */
  async *#untilDamage(name: string, bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    try {
      yield* bytes;
    } catch (error) {
      if (error instanceof InputError) throw error;
      this.#onRefusal(unreadable(name, error));
    }
  }

  async *#inside(name: string, open: () => Promise<AsyncIterable<Buffer>>, depth: number): AsyncGenerator<Member> {
    try {
      yield* this.#open(name, await open(), depth + 1);
    } catch (error) {
      if (error instanceof InputError && !(error instanceof UnsupportedFileError)) throw error;
      this.#onRefusal(unreadable(name, error));
    }
  }

  async *#tarMembers(name: string, source: AsyncIterable<Buffer>, depth: number): AsyncGenerator<Member> {
    const entries = (await import('tar-stream')).default.extract();
    through(this.#untilDamage(name, source), entries);
    for await (const entry of entries) {
      // The iterator has no `return`: a reader that stops early would otherwise close the whole archive.
      const iterator = entry[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
      const bytes = { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) };
      if (entry.header.type === 'file' && !isSkipped(entry.header.name))
        yield* this.#inside(`${name}/${entry.header.name.replace(/^\.\//, '')}`, async () => bytes, depth);
      while (!(await iterator.next()).done);
    }
  }

  /** Opens the file here, because yauzl would close it only some time after its last entry. */
  async *#zipFileMembers(file: string): AsyncGenerator<Member> {
    const handle = await openFile(file);
    try {
      yield* this.#zipMembers(file, handle.fd, 0);
    } finally {
      await handle.close();
    }
  }

  async *#zipMembers(name: string, source: number | Buffer, depth: number): AsyncGenerator<Member> {
    const { fromFdPromise, fromBufferPromise } = (await import('yauzl')).default;
    // The names are only shown, so one such as `../a` does no harm.
    const options = { decodeStrings: false };
    const zip = await (
      typeof source === 'number' ? fromFdPromise(source, options) : fromBufferPromise(source, options)
    ).catch((error: unknown) => {
      throw new UnsupportedFileError(
        `cannot read ${name}: its zip data is truncated or damaged (${(error as Error).message})`,
      );
    });
    if (typeof source === 'number') this.#packed += zip.fileSize;
    for await (const entry of zip.eachEntry()) {
      const path = String(entry.fileName);
      if (path.endsWith('/') || isSkipped(path)) continue;
      // yauzl fails if an entry is larger than its declared size.
      this.#expand(entry.uncompressedSize);
      let stream: Readable | undefined;
      const open = async (): Promise<Readable> =>
        (stream = await zip.openReadStreamPromise(entry).catch(() => {
          const problem = entry.isEncrypted()
            ? 'encrypted'
            : `packed with ${ZIP_METHODS[entry.compressionMethod] ?? 'a method'}`;
          throw new UnsupportedFileError(
            `${name}/${path} is ${problem}, which ipc-trace does not read. Unpack it with: 7z x ${name}`,
          );
        }));
      try {
        yield* this.#inside(`${name}/${path}`, open, depth);
      } finally {
        stream?.destroy();
      }
    }
  }
}

const ZIP_METHODS: Record<number, string | undefined> = {
  9: 'deflate64',
  12: 'bzip2',
  14: 'lzma',
  93: 'zstd',
  95: 'xz',
};

async function held(name: string, source: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_BUFFERED_ZIP)
      throw new UnsupportedFileError(
        `${name} is a zip over the limit of ${sizeText(MAX_BUFFERED_ZIP)} in a pipe or an archive. Give it as a file`,
      );
  }
  return Buffer.concat(chunks);
}
