// Builds dist/. npm runs it when it installs from git, so it finds the workspace packages without pnpm.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

// CommonJS, because --require must work and must not wait for the module loader.
const forNode = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  outdir: 'dist',
  external: Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies),
  logLevel: 'warning',
};
const tracer = (name) => `packages/cluster/src/${name}.ts`;
const page = 'packages/cli/src/report/page';

await Promise.all([
  // Every traced process parses this as it starts. Names stay, for stack traces.
  build({
    ...forNode,
    entryPoints: { api: tracer('api'), watchdog: tracer('watchdog/thread') },
    minifyWhitespace: true,
    lineLimit: 120,
  }),
  build({ ...forNode, entryPoints: ['index', 'egg'].map(tracer), external: ['./api'] }),
  // It has to parse on any Node, to do nothing there.
  build({ ...forNode, entryPoints: [tracer('register')], external: ['./api'], target: 'es2015' }),
  build({ ...forNode, entryPoints: { cli: 'packages/cli/src/index.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  build({ ...forNode, entryPoints: ['packages/cli/src/reader.ts'] }),
  build({
    bundle: true,
    entryPoints: [
      { in: `${page}/main.ts`, out: 'report' },
      { in: `${page}/style.css`, out: 'report' },
    ],
    outdir: 'dist',
    target: 'es2022',
  }),
]);
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
chmodSync('dist/cli.js', 0o755);

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
// Users have no workspace, so the declarations refer to each other by path.
for (const name of readdirSync('dist/types', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const file = join('dist/types', name);
  const pathTo = (folder) => relative(dirname(file), `dist/types/${folder}/src/index`).replaceAll('\\', '/');
  const text = readFileSync(file, 'utf8').replace(/(?<=['"])@ipc-trace\/([\w-]+)(?=['"])/g, (_, folder) =>
    pathTo(folder),
  );
  writeFileSync(file, text);
}
