import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BLOCK_BYTES = 1024 * 1024;
const BLOCKS_IN_MEMORY = 32;
const MAX_TEXT = 4096;
const MAX_BYTES = MAX_TEXT * 3 + 2;

/** Keeps the text of lines until they are shown. What does not fit in memory goes to a temporary file. */
export class TextStore {
  readonly #blocks = new Map<number, Buffer>();
  readonly #scratch = Buffer.allocUnsafe(MAX_BYTES);
  #end = 0;
  #file: number | undefined;

  /** Returns a reference, which is never 0. */
  add(text: string): number {
    if (BLOCK_BYTES - (this.#end % BLOCK_BYTES) <= MAX_BYTES)
      this.#end = Math.ceil(this.#end / BLOCK_BYTES) * BLOCK_BYTES;
    const start = this.#end;
    const block = this.#blocks.get(Math.floor(start / BLOCK_BYTES)) ?? this.#newBlock(start / BLOCK_BYTES);
    const length = block.write(text.slice(-MAX_TEXT), (start % BLOCK_BYTES) + 2);
    block.writeUInt16LE(length, start % BLOCK_BYTES);
    this.#end += length + 2;
    return start + 1;
  }

  get(reference: number): string {
    const start = reference - 1;
    const block = this.#blocks.get(Math.floor(start / BLOCK_BYTES))?.subarray(start % BLOCK_BYTES);
    if (!block) readSync(this.#file as number, this.#scratch, 0, MAX_BYTES, start);
    const bytes = block ?? this.#scratch;
    return bytes.toString('utf8', 2, 2 + bytes.readUInt16LE(0));
  }

  /** Frees the temporary file. */
  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #newBlock(index: number): Buffer {
    let block: Buffer | undefined;
    try {
      if (this.#blocks.size >= BLOCKS_IN_MEMORY) block = this.#spillOldest();
    } catch {
      // Without a writable temporary directory, everything stays in memory.
    }
    block ??= Buffer.allocUnsafeSlow(BLOCK_BYTES);
    this.#blocks.set(index, block);
    return block;
  }

  /** Returns the block, which may then be used again. */
  #spillOldest(): Buffer {
    if (this.#file === undefined) {
      // The file holds payloads, so it is private and is unlinked at once.
      const folder = mkdtempSync(join(tmpdir(), 'ipc-trace-read-'));
      this.#file = openSync(join(folder, 'lines'), 'w+', 0o600);
      rmSync(folder, { recursive: true, force: true });
    }
    const [index, block] = this.#blocks.entries().next().value as [number, Buffer];
    writeSync(this.#file, block, 0, BLOCK_BYTES, index * BLOCK_BYTES);
    this.#blocks.delete(index);
    return block;
  }
}
