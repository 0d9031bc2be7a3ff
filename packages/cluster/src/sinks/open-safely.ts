// Opens a log file, and refuses links or files that another user may have planted.
import type { BigIntStats as Stats } from 'node:fs';
import { dirname, entryAt, fs, join, parsePath, resolve, sep, statOf } from '../host/builtins';
import { mayRead } from '../host/permissions';
import { APPEND, failure } from './target';

const MAX_LINKS = 40;
/** The links below these directories are created by the kernel, and their targets may not be real paths. */
const DESCRIPTORS = /^\/(?:proc|dev\/fd)$/;

function isForeign({ uid }: Stats): boolean {
  return process.geteuid !== undefined && ![0, process.geteuid(), process.getuid?.()].includes(Number(uid));
}

function isOpenToOthers({ mode }: Stats): boolean {
  return process.geteuid !== undefined && (mode & 0o022n) !== 0n;
}

/** Resolves the links in a path, and creates missing directories. */
function followOwnLinks(path: string, links = 0): string {
  const { root } = parsePath(path);
  const names = path.slice(root.length).split(sep);
  let reached = root;
  for (const [index, name] of names.entries()) {
    const folder = reached;
    const rest = names.slice(index + 1);
    reached = join(folder, name);
    if (DESCRIPTORS.test(reached)) return path;
    // Under Node's permission model, the parents of a permitted directory cannot be inspected.
    if (rest.length > 0 && !mayRead(reached)) continue;
    // Another writer may create it at the same moment.
    if (rest.length > 0 && !entryAt(reached)) fs.mkdirSync(reached, { recursive: true });
    const entry = entryAt(reached);
    if (!entry?.isSymbolicLink()) continue;
    if (isForeign(entry) && (isOpenToOthers(statOf(folder)) || isForeign(statOf(folder))))
      throw failure('FOREIGN_LINK');
    if (links === MAX_LINKS) throw failure('ELOOP');
    return followOwnLinks(resolve(folder, fs.readlinkSync(reached), ...rest), links + 1);
  }
  return reached;
}

/** `path` must be absolute. The result has the resolved path. */
export function openSafely(path: string): { fd: number; stats: Stats; path: string } {
  const real = followOwnLinks(path);
  const isDescriptor = /^\/(?:proc|dev\/fd)\//.test(real);
  const fd = fs.openSync(real, APPEND | fs.constants.O_CREAT | (isDescriptor ? 0 : fs.constants.O_NOFOLLOW), 0o600);
  try {
    const stats = statOf(fd);
    // With a hard link, another user could redirect the log into any of this user's files.
    const isPlanted = isForeign(stats) || (stats.isFile() && stats.nlink > 1n);
    if (isPlanted && !isDescriptor && isOpenToOthers(statOf(dirname(real)))) throw failure('FOREIGN_FILE');
    return { fd, stats, path: real };
  } catch (error) {
    fs.closeSync(fd);
    throw error;
  }
}
