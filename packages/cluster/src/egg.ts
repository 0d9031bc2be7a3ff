import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { api } from './api';

/** Egg's own start options. */
export interface StartOptions {
  baseDir?: string;
  startMode?: string;
  require?: string | string[];
  [option: string]: unknown;
}

interface Egg {
  startCluster(options: StartOptions, callback?: () => void): unknown;
}

interface Manifest {
  version: string;
  type?: string;
  exports?: { '.'?: string | { import?: string | { default?: string } } };
}

function readManifest(file: string): Manifest {
  return JSON.parse(readFileSync(file, 'utf8')) as Manifest;
}

/** Egg may belong to the application or to its framework. */
function findEgg(baseDir: string, framework: unknown): string {
  const starts = [
    baseDir,
    ...(typeof framework === 'string' ? [resolve(baseDir, framework), join(baseDir, 'node_modules', framework)] : []),
    __dirname,
  ];
  try {
    return require.resolve('egg/package.json', { paths: starts });
  } catch (cause) {
    throw new Error(`ipc-trace/egg cannot find the package egg from ${baseDir}. Install it there.`, { cause });
  }
}

/** Egg 4 comes as CommonJS and as ES modules, and its workers must run the kind that the application extends. */
async function loadEgg(manifestFile: string, baseDir: string): Promise<Egg> {
  const manifest = readManifest(manifestFile);
  const main = manifest.exports?.['.'];
  const imported = typeof main === 'object' ? main.import : main;
  const entry = typeof imported === 'object' ? imported.default : imported;
  const wantsModules = typeof main === 'string' || readManifest(join(baseDir, 'package.json')).type === 'module';
  if (entry !== undefined && wantsModules)
    return (await import(pathToFileURL(join(dirname(manifestFile), entry)).href)) as Egg;
  return createRequire(manifestFile)(entry === undefined ? './' : 'egg') as Egg;
}

/** Egg's `startCluster`, with every process traced. When the cluster is ready it calls `callback` and resolves. */
export async function startCluster(options: StartOptions = {}, callback?: () => void): Promise<void> {
  const baseDir = resolve(options.baseDir ?? '.');
  const manifestFile = findEgg(baseDir, options.framework);
  const preload = api.traceEgg();
  // Threads take no arguments of their own, so Egg has to load the preload for them.
  const traced =
    options.startMode === 'worker_threads' ? { ...options, require: [preload, options.require ?? []].flat() } : options;
  const egg = await loadEgg(manifestFile, baseDir);
  if (Number.parseInt(readManifest(manifestFile).version) >= 4) await egg.startCluster(traced);
  else await new Promise<void>((ready) => egg.startCluster(traced, ready));
  callback?.();
}
