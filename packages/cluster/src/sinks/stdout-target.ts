// Standard output. It never waits for a slow reader, and where it can, leaves the descriptor in the application's mode.
// So it must not touch `process.stdout`: Node makes a pipe non-blocking when it sets that up.
import type { Socket } from 'node:net';
import { fs, isSameFile, statOf } from '../host/builtins';
import type { Identity } from '../host/identity';
import { attempt, watchGetter } from '../host/wrap';
import { sharedStdout } from './shared-stdout';
import { APPEND, type Opened, type Target, failure, openedOf } from './target';

type Stream = Socket & { fd?: number };

let applicationStream: Stream | undefined;
let isWatching = false;

/** If the application's stream has buffered data, its last write may have ended in the middle of a line. */
function isApplicationWriting(): boolean {
  if (!isWatching) {
    isWatching = true;
    const streams = (process as { _getActiveHandles?(): Stream[] })._getActiveHandles?.() ?? [];
    applicationStream = streams.find((stream) => stream.fd === 1);
    watchGetter(process, 'stdout', (stream) => (applicationStream = stream as Stream));
  }
  return applicationStream !== undefined && applicationStream.writableLength > 0;
}

export function isStdoutPath(path: string): boolean {
  return ['/dev/stdout', '/dev/fd/1', '/proc/self/fd/1'].includes(path);
}

/**
 * Whether the parent consumes this process's standard output. The untraced parent of a master is assumed to be a
 * supervisor.
 */
export function isStdoutPipedByParent(self: Identity): boolean {
  const stats = attempt(() => statOf(1));
  if (!stats || !(stats.isFIFO() || stats.isSocket()) || self.launch?.copiesOutput) return false;
  if (self.handoff) return self.handoff.isStdoutPiped;
  const parents = attempt(() => statOf(`/proc/${process.ppid}/fd/1`));
  return self.hasParent && self.name !== 'master' && !isSameFile(parents, stats);
}

function isTerminal(): boolean {
  return /^\/dev\/(?:pts\/|tty)/.test(attempt(() => fs.readlinkSync('/proc/self/fd/1')) ?? '');
}

/** Standard output as the target of an `FdSink`. */
export class StdoutTarget implements Target {
  readonly #isFree: () => boolean;
  readonly #isMainThread: boolean;
  #opened: Opened | undefined;
  #ownFd: number | undefined;

  /** `isFree` returns false if trace lines would corrupt output that the parent reads. */
  constructor(isFree: () => boolean, isMainThread: boolean) {
    this.#isFree = isFree;
    this.#isMainThread = isMainThread;
  }

  open(): Opened | undefined {
    const opened = (this.#opened ??= this.#open());
    if (opened === sharedStdout && sharedStdout.isBusy()) return undefined;
    return opened.isPipe && this.#isMainThread && isApplicationWriting() ? undefined : opened;
  }

  #open(): Opened {
    if (!this.#isFree()) throw failure('STDOUT_PIPED_BY_PARENT');
    const stats = statOf(1);
    // A reopened descriptor has its own blocking mode. A terminal can stall too, after Ctrl-S.
    if (stats.isFIFO() || (stats.isCharacterDevice() && isTerminal()))
      this.#ownFd = attempt(() => fs.openSync('/proc/self/fd/1', APPEND | fs.constants.O_NOCTTY));
    if (this.#ownFd !== undefined) return openedOf(this.#ownFd, true);
    return stats.isFIFO() || stats.isSocket() ? sharedStdout : openedOf(1, false);
  }

  release(force: boolean): void {
    const fd = this.#ownFd;
    if (!force) return;
    this.#opened = this.#ownFd = undefined;
    if (fd !== undefined) attempt(() => fs.closeSync(fd));
  }
}
