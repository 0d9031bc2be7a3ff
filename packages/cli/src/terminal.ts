// All that the command prints goes through here.
import { once } from 'node:events';
import { durationText, sizeText } from '@ipc-trace/analysis';
import { printable } from '@ipc-trace/ipc-logger';
import Table from 'cli-table3';
import { createColors } from 'picocolors';

const CHUNK_LENGTH = 64 * 1024;
const PROGRESS_AFTER_MS = 700;
const PROGRESS_EVERY_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

export const colors: ReturnType<typeof createColors> = createColors(
  Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

/** Joins pieces into large writes, and waits for a slow reader. */
export async function writeAll(stream: NodeJS.WritableStream, pieces: Iterable<string>, separator = ''): Promise<void> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece + separator;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!stream.write(chunk)) await once(stream, 'drain');
    chunk = '';
  }
  if (chunk !== '' && !stream.write(chunk)) await once(stream, 'drain');
}

export function printLines(lines: Iterable<string>): Promise<void> {
  return writeAll(process.stdout, lines, '\n');
}

/**
 * JSON leaves some control characters unescaped that a terminal interprets. Escaping them does not change the parsed
 * text.
 */
export function jsonLine(row: object): string {
  return printable(JSON.stringify(row));
}

/** Prints a message to standard error. */
export function printNotice(text: string): void {
  process.stderr.write(`ipc-trace: ${printable(text)}\n`);
}

export function delayText(ms: number | null | undefined): string {
  return ms === null || ms === undefined ? '-' : durationText(ms);
}

/** The first `textColumns` columns are aligned left, and the rest right. */
export function table(head: string[], rows: (string | number)[][], textColumns = 1): string {
  const borders = [
    'top',
    'top-mid',
    'top-left',
    'top-right',
    'bottom',
    'bottom-mid',
    'bottom-left',
    'bottom-right',
    'left',
    'left-mid',
    'mid',
    'mid-mid',
    'right',
    'right-mid',
  ];
  const grid = new Table({
    head: head.map((title) => colors.bold(title)),
    chars: { ...Object.fromEntries(borders.map((name) => [name, ''])), middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
    colAligns: head.map((_, column) => (column < textColumns ? 'left' : 'right')),
  });
  for (const row of rows)
    grid.push(row.map((cell) => (typeof cell === 'number' ? cell.toLocaleString('en-US') : printable(cell))));
  return grid.toString().replace(/ +$/gm, '');
}

/** Shows only on a terminal, and only once a read has taken a while. */
export function progress(): { update(done: number, total: number): void; clear(): void } {
  let due = Date.now() + PROGRESS_AFTER_MS;
  let isShown = false;
  return {
    update(done, total) {
      if (!process.stderr.isTTY || Date.now() < due) return;
      due = Date.now() + PROGRESS_EVERY_MS;
      isShown = true;
      process.stderr.write(
        `${CLEAR_LINE}reading ${sizeText(done)}${total >= done ? ` of ${sizeText(total)} (${Math.floor((done / total) * 100)}%)` : ''}`,
      );
    },
    clear() {
      if (isShown) process.stderr.write(CLEAR_LINE);
    },
  };
}
