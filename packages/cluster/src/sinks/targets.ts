import { type Stats, closeSync, constants, fstatSync, mkdirSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Identity } from '../identity';
import { attempt } from '../wrap';
import type { Target } from './fd-sink';

// O_NONBLOCK, because the path may be a pipe that nobody reads.
const APPEND = constants.O_WRONLY | constants.O_APPEND | (constants.O_NONBLOCK ?? 0);

function isPipe(stats: Stats): boolean {
  return stats.isFIFO() || stats.isSocket();
}

function isSameFile(one: Stats | undefined, other: Stats): boolean {
  return one?.ino === other.ino && one.dev === other.dev;
}

export function fileTarget(path: string): Target {
  let opened: { fd: number; isPipe: boolean; stats: Stats } | undefined;
  return {
    open() {
      if (opened) return opened;
      // Failing here says less than failing to open.
      attempt(() => mkdirSync(dirname(path), { recursive: true }));
      const fd = openSync(path, APPEND | constants.O_CREAT, 0o600);
      const stats = fstatSync(fd);
      return (opened = { fd, isPipe: isPipe(stats), stats });
    },
    release(force) {
      if (
        !opened ||
        (!force &&
          isSameFile(
            attempt(() => statSync(path)),
            opened.stats,
          ))
      )
        return;
      const { fd } = opened;
      opened = undefined;
      attempt(() => closeSync(fd));
    },
  };
}

/** Whether the parent reads our stdout for itself. A master under an untraced parent is taken to be supervised. */
export function isStdoutPipedByParent(self: Identity): boolean {
  const stats = attempt(() => fstatSync(1));
  if (!stats || !isPipe(stats)) return false;
  if (self.handoff) return self.handoff.isStdoutPiped;
  return (
    self.hasParent &&
    self.name !== 'master' &&
    !isSameFile(
      attempt(() => statSync(`/proc/${process.ppid}/fd/1`)),
      stats,
    )
  );
}

export function stdoutTarget(self: Identity): Target {
  let opened: { fd: number; isPipe: boolean } | undefined;
  return {
    open() {
      if (!opened) {
        if (isStdoutPipedByParent(self)) throw Object.assign(new Error(), { code: 'STDOUT_PIPED_BY_PARENT' });
        const stats = fstatSync(1);
        // Any child that inherits a pipe makes it blocking for all, so we take a descriptor of our own.
        const fd = stats.isFIFO() ? attempt(() => openSync('/proc/self/fd/1', APPEND)) : undefined;
        opened = { fd: fd ?? 1, isPipe: isPipe(stats) };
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
