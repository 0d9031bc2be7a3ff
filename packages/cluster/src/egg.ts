// Starts what Egg's launchers would start: the `startCluster` of the application's framework.
import { builtin } from '@ipc-trace/ipc-logger/builtin';
import { api } from './api';

const { existsSync, readFileSync, realpathSync } = builtin('node:fs');
const { createRequire } = builtin('node:module');
const { dirname, isAbsolute, join, resolve } = builtin('node:path');

/** Egg's own start options. A framework may accept more. */
export interface StartOptions {
  /** The application's folder. The default is the current one. */
  baseDir?: string;
  /** A package name or an absolute path. The default is `egg.framework` in package.json, or else `egg`. */
  framework?: string;
  workers?: number;
  port?: number | null;
  sticky?: boolean;
  stickyWorkerPort?: number;
  reusePort?: boolean;
  startMode?: 'process' | 'worker_threads' | (string & {});
  /** One for each thread, in the mode `worker_threads`. */
  ports?: number[];
  debugPort?: number;
  env?: string;
  title?: string;
  pidFile?: string;
  typescript?: boolean;
  https?: boolean | { key: string; cert: string; ca?: string; passphrase?: string };
  /** Modules that each worker loads first. */
  require?: string | string[];
  plugins?: Record<string, unknown> | null;
  [option: string]: unknown;
}

interface Framework {
  startCluster?(options: StartOptions, callback?: () => void): unknown;
  default?: Framework;
}

type Exports = string | { [condition: string]: Exports | undefined } | null;

interface Manifest {
  type?: string;
  main?: string;
  exports?: Exports;
  egg?: { framework?: string };
}

function readManifest(folder: string): Manifest {
  const file = join(folder, 'package.json');
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Manifest) : {};
}

function findFramework(name: string, baseDir: string): string {
  const roots = [baseDir, resolve()].flatMap((folder) => createRequire(join(folder, '_')).resolve.paths(name) ?? []);
  const folder = (isAbsolute(name) ? [name] : [...roots, baseDir].map((root) => join(root, name))).find(existsSync);
  if (folder === undefined)
    throw new Error(`ipc-trace/egg cannot find the package ${name} from ${baseDir}. Install it there.`);
  return folder;
}

function entryOf(exports: Exports | undefined, condition: string): string | undefined {
  if (typeof exports !== 'object' || exports === null) return exports ?? undefined;
  const key = Object.keys(exports).find((each) => ['.', 'node', condition, 'default'].includes(each));
  return key === undefined ? undefined : entryOf(exports[key], condition);
}

/** Egg 4 ships as both CommonJS and ES modules. Its workers must load the same variant as the application. */
async function loadFramework(folder: string, condition: 'import' | 'require'): Promise<Framework> {
  const { exports, type } = readManifest(folder);
  const load = createRequire(join(folder, '_'));
  const entry = entryOf(exports, condition) ?? entryOf(exports, 'import');
  const file = realpathSync(entry === undefined ? load.resolve(folder) : join(folder, entry));
  const isModule =
    file.endsWith('.mjs') || (!file.endsWith('.cjs') && (readManifest(dirname(file)).type ?? type) === 'module');
  const loaded = (isModule ? await import(builtin('node:url').pathToFileURL(file).href) : load(file)) as Framework;
  return loaded.startCluster ? loaded : (loaded.default ?? loaded);
}

/** The frameworks whose `startCluster` is running. */
const started = new Set<string>();

/** Egg's `startCluster`, with every process traced. When the cluster is ready it calls `callback` and resolves. */
export async function startCluster(options: StartOptions = {}, callback?: () => void): Promise<void> {
  const baseDir = resolve(options.baseDir ?? '.');
  const { egg, type } = readManifest(baseDir);
  const condition = type === 'module' ? 'import' : 'require';
  const folder = findFramework(options.framework || egg?.framework || 'egg', baseDir);
  const preload = api.traceEgg();
  // Egg passes no Node flags to its threads, so it has to load the preload for them.
  const extra = options.startMode === 'worker_threads' &&
    preload && { require: [preload, options.require ?? []].flat() };
  const traced = { ...options, baseDir, framework: folder, ...extra };

  let framework = await loadFramework(folder, condition);
  // A framework may re-export this function, or call it from its own `startCluster`.
  if (!framework.startCluster || framework.startCluster === startCluster || started.has(folder))
    framework = await loadFramework(findFramework('egg', realpathSync(folder)), condition);
  started.add(folder);
  try {
    // Egg 3 calls back, and Egg 4 returns a promise.
    await new Promise<void>((ready, fail) => {
      const result = framework.startCluster?.(traced, ready);
      if (result instanceof Promise) result.then(ready, fail);
    });
  } finally {
    started.delete(folder);
  }
  callback?.();
}
