import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@ipc-trace/analysis';
import { printLines, table } from '../terminal';

const PAGES = join(__dirname, '../docs/findings');

function pageOf(kind: string): string {
  return readFileSync(join(PAGES, `${kind}.md`), 'utf8');
}

/** Each page begins with its title and one sentence. */
function meaningOf(kind: string): string {
  return pageOf(kind).split('\n')[2] ?? '';
}

export function explain(kind: string | undefined): Promise<void> {
  const kinds = readdirSync(PAGES).map((file) => file.replace(/\.md$/, ''));
  if (kind === undefined)
    return printLines([
      table(
        ['kind', 'means'],
        kinds.map((each) => [each, meaningOf(each)]),
        2,
      ),
    ]);
  if (!kinds.includes(kind)) throw new InputError(`there is no finding ${kind}. Choose from ${kinds.join(', ')}`);
  // A terminal cannot follow a link, so only its text is printed.
  return printLines([
    pageOf(kind)
      .trimEnd()
      .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1'),
  ]);
}
