// Turns a log's bytes, however they were packed or encoded, into bytes in which a newline is the byte 10.
import { Readable } from 'node:stream';
import { constants, createGunzip } from 'node:zlib';

const SNIFFED_BYTES = 4;

export function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** By its byte-order mark, or by the zero bytes of its first characters. */
export function utf16Encoding(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] && head[1] === 0 && head[2] && head[3] === 0))
    return 'utf-16le';
  return (head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] && head[2] === 0 && head[3])
    ? 'utf-16be'
    : undefined;
}

export async function* plainBytes(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < SNIFFED_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }

  const encoding = utf16Encoding(head);
  if (isGzip(head)) {
    // An archive that was cut off still gives what it has.
    const gunzip = createGunzip({ chunkSize: 256 * 1024, finishFlush: constants.Z_SYNC_FLUSH });
    yield* plainBytes(
      Readable.from(whole())
        .on('error', (error) => gunzip.destroy(error))
        .pipe(gunzip),
    );
  } else if (encoding) {
    const decoder = new TextDecoder(encoding);
    for await (const chunk of whole()) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  } else yield* whole();
}
