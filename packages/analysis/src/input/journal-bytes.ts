// `journalctl -o json` writes a message that has control characters, such as colours, as an array of its bytes.

const START = /"MESSAGE"\s*:\s*\[(?=\s*(?:\d|$))/;
const MAX_BYTES = 64 * 1024;

/** Takes lines one by one, since `json-pretty` gives each byte a line of its own. */
export class JournalBytes {
  #bytes: number[] | undefined;

  /** The message that ends in this line, if one does. */
  take(line: string): string | undefined {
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
