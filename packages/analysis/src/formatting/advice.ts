/** What the reader should do about a finding. */
export interface Advice {
  text: string;
  /** A command that shows more, as its words. One that reads logs still needs their paths. */
  command?: readonly string[];
}

/** Advice that ends with an `ipc-trace` command. `text` leads up to it, as in "See them with:". */
export function withCommand(text: string, ...args: string[]): Advice {
  return { text, command: ['ipc-trace', ...args] };
}

/** Advice that ends with the command that turns stacks on in a running process and its descendants. */
export function withStacksCommand(text: string, { id }: { id: string }): Advice {
  return withCommand(text, 'set', String(Number.parseInt(id)), '--stacks', '--for', '5m');
}

export function readsLogs(command: readonly string[]): boolean {
  return command[1] !== 'set';
}

/** As one text, for output that has no separate place for the command. */
export function adviceText({ advice, command = [] }: { advice: string; command?: Advice['command'] }): string {
  return [advice, ...command].join(' ');
}
