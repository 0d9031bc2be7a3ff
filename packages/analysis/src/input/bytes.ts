// Detects a file's format by its first bytes, and decodes its text.

const TAR_MARK_AT = 257;
const LF = 10;

/** The unsupported formats, each with its first bytes in hex and the command that unpacks it. */
const UNSUPPORTED_FORMATS = [
  ['xz', 'fd377a585a00', 'xz -dc'],
  ['zstd', '28b52ffd', 'zstd -dc'],
  ['bzip2', '425a683.314159265359', 'bzip2 -dc'],
  ['lz4', '04224d18', 'lz4 -dc'],
  ['lzma', '5d0000', 'xz -dc --format=lzma'],
  ['compress', '1f9d', 'gzip -dc'],
  ['7z', '377abcaf271c', '7z x -so'],
  ['rar', '526172211a07', 'unrar p -inul'],
] as const;

/** A supported archive format, or an unsupported one with the command that unpacks it. */
export type ArchiveFormat = 'gzip' | 'zip' | 'tar' | { name: string; command: string };

export function archiveFormatOf(head: Buffer, fileName: string): ArchiveFormat | undefined {
  const hex = head.toString('hex', 0, 10);
  if (hex.startsWith('1f8b')) return 'gzip';
  if (/^504b(?:0304|0506)/.test(hex)) return 'zip';
  if (head.toString('latin1', TAR_MARK_AT, TAR_MARK_AT + 5) === 'ustar' && head.subarray(0, 157).includes(0))
    return 'tar';
  // Brotli has no magic bytes.
  if (fileName.endsWith('.br')) return { name: 'brotli', command: 'brotli -dc' };
  const [name, , command = ''] = UNSUPPORTED_FORMATS.find(([, mark]) => new RegExp(`^${mark}`).test(hex)) ?? [];
  return name && { name, command };
}

/**
 * Returns the first bytes of a stream, and the whole stream. It waits for at most one line, since a pipe may be live.
 */
export async function peek(source: AsyncIterable<Buffer>): Promise<[head: Buffer, whole: AsyncIterable<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < TAR_MARK_AT * 2 && (head.length < 10 || !head.includes(LF))) {
    const next = await iterator.next();
    if (next.done) break;
    head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

/** Returns a function that converts UTF-16 to UTF-8. UTF-16 is detected by its byte order mark or by its zero bytes. */
export function decoderFor(head: Buffer): (chunk: Buffer) => Buffer {
  const isLittle = (head[0] === 0xff && head[1] === 0xfe) || (head[0] && head[1] === 0 && head[2] && head[3] === 0);
  const isBig = (head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] && head[2] === 0 && head[3]);
  if (!isLittle && !isBig) return (chunk) => chunk;
  const decoder = new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be');
  return (chunk) => Buffer.from(decoder.decode(chunk, { stream: true }));
}
