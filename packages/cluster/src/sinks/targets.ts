// The two places that our own sink writes to: a file, and standard output.
import type { BigIntStats as Stats } from 'node:fs';
import { dirname } from 'node:path';
import type { Identity } from '../identity';
import { statOf } from '../stat';
import { attempt } from '../wrap';

export interface Opened {
  fd: number;
  isPipe: boolean;
  /** Writes the first `length` bytes, or some of them, and says how many. */
  write(this: void, bytes: Buffer, length: number): number;
}

export interface Target {
  /** Opens it if need be, and throws if it cannot be written to. Undefined means busy for now. */
  open(): Opened | undefined;
  /** Lets go of the descriptor if it no longer is the right one, or in any case if `force` is set. */
  release(force: boolean): void;
}

// Taken now, because test tools and virtual file systems replace them later.
const { closeSync, constants, mkdirSync, openSync, readFileSync, writeSync } = process.getBuiltinModule('node:fs');

// O_NONBLOCK, because the path may be a pipe that nobody reads.
const APPEND = constants.O_WRONLY | constants.O_APPEND | (constants.O_NONBLOCK ?? 0);

function isPipe(stats: Stats): boolean {
  return stats.isFIFO() || stats.isSocket();
}

function isSameFile(one: Stats | undefined, other: Stats): boolean {
  return one?.ino === other.ino && one.dev === other.dev;
}

function openedOf(fd: number, stats: Stats): Opened {
  return { fd, isPipe: isPipe(stats), write: (bytes, length) => writeSync(fd, bytes, 0, length) };
}

export function fileTarget(path: string): Target {
  let opened: (Opened & { stats: Stats }) | undefined;
  return {
    open() {
      if (opened) return opened;
      // Failing here says less than failing to open.
      attempt(() => mkdirSync(dirname(path), { recursive: true }));
      const fd = openSync(path, APPEND | constants.O_CREAT, 0o600);
      const stats = statOf(fd);
      return (opened = { ...openedOf(fd, stats), stats });
    },
    release(force) {
      if (!opened) return;
      const { fd, stats } = opened;
      const current = force ? undefined : attempt(() => statOf(path));
      if (isSameFile(current, stats)) return;
      opened = undefined;
      attempt(() => closeSync(fd));
    },
  };
}

/** Whether the parent reads our stdout for itself. A master under an untraced parent is taken to be supervised. */
export function isStdoutPipedByParent(self: Identity): boolean {
  const stats = attempt(() => statOf(1));
  if (!stats || !isPipe(stats)) return false;
  if (self.handoff) return self.handoff.isStdoutPiped;
  const parents = attempt(() => statOf(`/proc/${process.ppid}/fd/1`));
  return self.hasParent && self.name !== 'master' && !isSameFile(parents, stats);
}

/** A socket cannot be opened a second time, so if it is blocking we lift that for the moment of our write. */
function writeToStdoutSocket(bytes: Buffer, length: number): number {
  const flags = attempt(() => /flags:\s*(\d+)/.exec(readFileSync('/proc/self/fdinfo/1', 'utf8'))?.[1]);
  const isBlocking = flags !== undefined && (Number.parseInt(flags, 8) & constants.O_NONBLOCK) === 0;
  const handle = isBlocking ? (process.stdout as { _handle?: { setBlocking?(on: boolean): void } })._handle : undefined;
  handle?.setBlocking?.(false);
  try {
    return writeSync(1, bytes, 0, length);
  } finally {
    handle?.setBlocking?.(true);
  }
}

export function stdoutTarget(self: Identity): Target {
  let opened: Opened | undefined;
  return {
    open() {
      if (!opened) {
        if (isStdoutPipedByParent(self)) throw Object.assign(new Error(), { code: 'STDOUT_PIPED_BY_PARENT' });
        const stats = statOf(1);
        // Any child that inherits a pipe makes it blocking for all, so we take a descriptor of our own.
        const fd = stats.isFIFO() ? attempt(() => openSync('/proc/self/fd/1', APPEND)) : undefined;
        opened = stats.isSocket() ? { fd: 1, isPipe: true, write: writeToStdoutSocket } : openedOf(fd ?? 1, stats);
      }
      // Node makes a pipe non-blocking when it sets up `process.stdout`. What waits there may end mid-line.
      return opened.isPipe && self.threadId === 0 && process.stdout.writableLength > 0 ? undefined : opened;
    },
    release(force) {
      if (!force || !opened) return;
      const { fd } = opened;
      opened = undefined;
      if (fd !== 1) attempt(() => closeSync(fd));
    },
  };
}
