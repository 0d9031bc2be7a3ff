// Unpacks gzip, and keeps as much as possible of the data before any damage. Node's stream discards its buffer at an
// error.
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { sum } from '../collections';

/** zlib also discards the output of the piece that has the damage, so a small file is fed in small pieces. */
const SMALL_PIECE = 64;
const LARGE_PIECE = 16 * 1024;
const PIECES_AT_EACH_SIZE = 64;
/** The checksum and the length. They are fed separately, so that a wrong checksum does not lose the last lines. */
const TRAILER_BYTES = 8;

async function* piecesOf(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let consumed = 0;
  for await (const chunk of source) {
    rest = Buffer.concat([rest, chunk]);
    while (rest.length > TRAILER_BYTES) {
      const wanted = Math.min(LARGE_PIECE, SMALL_PIECE + Math.floor(consumed / PIECES_AT_EACH_SIZE));
      const piece = rest.subarray(0, Math.min(wanted, rest.length - TRAILER_BYTES));
      rest = rest.subarray(piece.length);
      consumed += piece.length;
      yield piece;
    }
  }
  yield rest;
}

export async function* gunzip(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const output: Buffer[] = [];
  const stream = createGunzip({ chunkSize: 256 * 1024 }).on('data', (chunk: Buffer) => output.push(chunk));
  let failure: unknown;
  let wake = (): void => {};
  const ended = finished(stream).catch((error: unknown) => {
    failure = error;
    wake();
  });
  for await (const piece of piecesOf(source)) {
    await new Promise<void>((written) => stream.write(piece, (wake = () => written())));
    // A log is identified by its first bytes, so those must be in one chunk.
    if (sum(output, ({ length }) => length) >= LARGE_PIECE) yield Buffer.concat(output.splice(0));
    // The stream ends by itself at any padding after the data.
    if (stream.destroyed || stream.readableEnded) break;
  }
  stream.end();
  await ended;
  yield Buffer.concat(output);
  if (failure) throw failure;
}
