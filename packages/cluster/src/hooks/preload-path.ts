// Forks and threads inherit the preload's flag, and Node resolves the name from the directory in which they start. A
// name that depends on the directory is therefore replaced by its absolute path.
import { builtin } from '@ipc-trace/ipc-logger/builtin';
import { IS_THREAD, dirname, isAbsolute, join, resolve } from '../host/builtins';
import { PACKAGE_ENTRY, PRELOAD_FILE, findPreloads, isPreloadFile, splitOptions } from './preload-flags';
import { passFlagsToThreads, restoreThreadFlags } from './thread-flags';

/**
 * The path at which Node found the package. Symbolic links are kept, because pnpm removes their target at an upgrade.
 */
function installedPath(): string | undefined {
  for (let folder = resolve(); ; folder = dirname(folder)) {
    const path = join(folder, 'node_modules/ipc-trace/dist/register.js');
    if (isPreloadFile(path)) return path;
    if (folder === dirname(folder)) return PRELOAD_FILE;
  }
}

/** Returns undefined if no argument depends on the working directory. */
function withAbsolutePreloads(words: readonly string[]): string[] | undefined {
  const relative = findPreloads(words, '.').filter(({ name }) => !isAbsolute(name) && !name.startsWith('file:'));
  if (relative.length === 0) return undefined;
  const changed = [...words];
  for (const { flag, name, index } of relative) {
    const path = (name === PACKAGE_ENTRY ? installedPath() : resolve(name)) ?? name;
    const value = flag === '--import' ? builtin('node:url').pathToFileURL(path).href : path;
    changed[index] = words[index] === name ? value : `${flag}=${value}`;
  }
  return changed;
}

function quoted(word: string): string {
  return /[\s"]/.test(word) ? `"${word.replace(/["\\]/g, '\\$&')}"` : word;
}

export function makePreloadAbsolute(): void {
  if (IS_THREAD) restoreThreadFlags();
  const flags = withAbsolutePreloads(process.execArgv);
  const options = withAbsolutePreloads(splitOptions(process.env.NODE_OPTIONS));
  if (flags) process.execArgv.splice(0, flags.length, ...flags);
  if (options) process.env.NODE_OPTIONS = options.map(quoted).join(' ');
  if (flags || options) passFlagsToThreads();
}
