// Each package declares what it imports. The root package, which is the one that users install, has all of that too.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PACKAGES = readdirSync(join(ROOT, 'packages')).map((name) => join('packages', name));
const IMPORT = /(?:^(?:import|export|\}).* from |\b(?:require|import)\()'(?!\.|node:)((?:@[^/']+\/)?[^/']+)/gm;

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

function importsIn(folder) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const imports = files.flatMap((file) => [...readFileSync(join(ROOT, folder, file), 'utf8').matchAll(IMPORT)]);
  return [...new Set(imports.map(([, name]) => name))].sort();
}

test.each(PACKAGES)('%s declares exactly what its source imports, and all that its tests import', (folder) => {
  const { dependencies = {}, devDependencies = {} } = manifestOf(folder);
  expect(importsIn(join(folder, 'src'))).toEqual(Object.keys(dependencies).sort());
  expect(Object.keys({ ...dependencies, ...devDependencies })).toEqual(
    expect.arrayContaining(importsIn(join(folder, 'test'))),
  );
});

test('the root package has the third-party dependencies of all packages, in the same versions', () => {
  const all = PACKAGES.flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}));
  const thirdParty = all.filter(([, version]) => !version.startsWith('workspace:'));
  expect(Object.entries(manifestOf('.').dependencies).sort()).toEqual(thirdParty.sort());
});
