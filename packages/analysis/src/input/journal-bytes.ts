// `journalctl -o json` writes a message that has control characters, such as colors, as an array of bytes.

const START = /"MESSAGE"\s*:\s*\[(?=\s*(?:\d|$))/;
const MAX_BYTES = 64 * 1024;

/** Reassembles such messages line by line, since `json-pretty` puts each byte on its own line. */
export class JournalBytes {
  #bytes: number[] | undefined;

  /** Returns the message that ends in this line, if there is one. */
  push(line: string): string | undefined {
    const start = this.#bytes === undefined && line.includes('"MESSAGE"') ? START.exec(line) : undefined;
    if (start) this.#bytes = [];
    const bytes = this.#bytes;
    if (bytes === undefined) return undefined;
    const [, numbers = '', next] =
      /^([\d\s,]*)(.?)/.exec(start ? line.slice(start.index + start[0].length) : line) ?? [];
    for (const number of numbers.match(/\d+/g) ?? []) bytes.push(Number(number));
    if (next === '' && bytes.length < MAX_BYTES) return undefined;
    this.#bytes = undefined;
    return Buffer.from(bytes).toString();
  }
}
