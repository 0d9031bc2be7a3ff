/** What the reader should do about a finding. */
export interface Advice {
  text: string;
  /** A command that shows more, as its words. It still needs the paths of the logs. */
  command?: readonly string[];
}

/** Advice that ends with an `ipc-trace` command. `text` leads up to it, as in "See them with:". */
export function withCommand(text: string, ...args: string[]): Advice {
  return { text, command: ['ipc-trace', ...args] };
}

/** As one text, for output that has no separate place for the command. */
export function adviceText({ advice, command = [] }: { advice: string; command?: Advice['command'] }): string {
  return [advice, ...command].join(' ');
}
