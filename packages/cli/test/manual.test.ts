// Holds the manual and the code together, and the two READMEs.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { RULES } from '../../analysis/src/rules';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const KINDS = [...new Set(RULES.map(({ kind }) => kind))].sort();
const PAGES = [
  'README.md',
  'README.zh-CN.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).flatMap((file) =>
    file.endsWith('.md') ? `docs/${file}` : [],
  ),
];
const MAX_CELL = 80;

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksIn = (text) => text.split('```').filter((_, index) => index % 2 === 1);
const proseIn = (text) => text.replace(/```[^]*?```/g, '');
const linksIn = (text) => [...text.matchAll(/\]\((?!http)([^)]+)\)/g)].map(([, target]) => target);

test('each finding has a page, and each page a finding', () => {
  expect(readdirSync(join(ROOT, 'docs/findings')).sort()).toEqual(KINDS.map((kind) => `${kind}.md`).sort());
});

test.each(KINDS)('the page of %s has its parts, and a symptom leads to it', (kind) => {
  const page = textOf(`docs/findings/${kind}.md`);
  expect(page).toMatch(new RegExp(`^# ${kind}\n\n.+\n\n\`\`\`text\n(ERROR|WARNING|NOTE) ${kind} .*\n  what `));
  expect(page.match(/(?<=^## ).*/gm).slice(0, 4)).toEqual([
    'When it fires',
    'When it does not',
    'Usual causes',
    'The fix',
  ]);
  expect(linksIn(textOf('docs/incidents.md'))).toContain(`findings/${kind}.md`);
});

test('both READMEs have the same commands, figures, names and links', () => {
  const factsIn = (text) => ({
    commands: blocksIn(text).map((block) => block.replace(/ +# .*/g, '')),
    figures: proseIn(text).match(/\d+(?:\.\d+)?%?/g),
    names: proseIn(text)
      .match(/`[^`]+`/g)
      .sort(),
    links: linksIn(text).filter((target) => !target.startsWith('README')),
  });
  expect(factsIn(textOf('README.zh-CN.md'))).toEqual(factsIn(textOf('README.md')));
});

test.each(PAGES)('%s has no bare npx, no paragraph in a cell and no dead link', (page) => {
  const text = textOf(page);
  expect(text).not.toMatch(/npx (?:-y )?ipc-trace/);
  const cells = (text.match(/^\|.*/gm) ?? []).flatMap((row) => row.replace(/\]\([^)]+\)/g, '').split(' | '));
  expect(cells.filter((cell) => cell.replace(/^\W+|\W+$/g, '').length > MAX_CELL)).toEqual([]);
  const isDead = (link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(ROOT, target))) return true;
    const anchorOf = (title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    return (
      anchor !== undefined &&
      !textOf(target)
        .match(/(?<=^#+ ).*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  };
  expect(linksIn(proseIn(text)).filter(isDead)).toEqual([]);
});
