// Follows files as they grow and rotate, in bounded memory.
import { setTimeout as sleep } from 'node:timers/promises';
import { nothingFound } from '../input/read-logs';
import { Unread } from '../trace/model';
import type { Trace } from '../trace/trace';
import type { Bookmark, Cursor } from './cursor';
import { Tails } from './tails';
import { type Released, Window } from './window';

const POLL_MS = 100;
const CHUNKS_PER_STEP = 32;
const MAX_BOOKMARKS = 500;

export type { Bookmark, Released };

/** The options of `followLogs`. */
export interface FollowOptions {
  keepsText: boolean;
  signal: AbortSignal;
  /** The initial content of the files is delivered as one batch, whatever its size. */
  readsAllFirst?: boolean;
  /** How often the files are checked for new lines. */
  pollMs?: number;
  /** Where an earlier reader stopped, and when the first reader started. */
  resume?: { bookmarks: Bookmark[]; sinceMs: number };
}

/** The entries that are ready to be processed. A batch is valid until the next one is requested. */
export interface Batch {
  trace: Trace;
  released: Released;
  unread: Unread;
  /** The files had no more data. All that was written before `readAt`, in milliseconds, is in the trace. */
  isCaughtUp: boolean;
  readAt: number;
  /** Set on two batches in a row with the same newest lines. The second has a new trace, without the older lines. */
  renewal: 'before' | 'after' | undefined;
  isLast: boolean;
  /** Where to resume once this batch has been processed. */
  bookmarks(): Bookmark[];
}

/**
 * Runs until `signal` aborts, or until standard input ends if that is the only source. The last batch has all remaining
 * entries.
 */
export async function* followLogs(paths: readonly string[], options: FollowOptions): AsyncGenerator<Batch> {
  const { keepsText, signal, readsAllFirst, resume, pollMs = POLL_MS } = options;
  const window = new Window(keepsText);
  const unread = new Unread();
  const open = new Set<Cursor>();
  let closed = resume?.bookmarks ?? [];

  /** One for each log, the newest last. */
  function merged(newer: Bookmark[]): Bookmark[] {
    const byHead = new Map<string, Bookmark>();
    for (const bookmark of [...closed, ...newer]) {
      byHead.delete(bookmark.headHash);
      byHead.set(bookmark.headHash, bookmark);
    }
    return [...byHead.values()].slice(-MAX_BOOKMARKS - open.size);
  }
  const tails = new Tails(
    paths,
    {
      unread,
      onLine: (line) => window.add(line),
      bookmarks: () => [...closed, ...[...open].map((cursor) => cursor.bookmarkAt())],
      begins: (cursor) => open.add(cursor),
      ends(cursor) {
        open.delete(cursor);
        closed = merged([cursor.bookmarkAt()]);
      },
    },
    resume?.sinceMs ?? Infinity,
  );
  function bookmarks(): Bookmark[] {
    const held = [...window.heldPositions()].map(([cursor, chunkStart]) => cursor.bookmarkAt(chunkStart));
    return merged([...[...open].map((cursor) => cursor.bookmarkAt()).sort((a, b) => a.position - b.position), ...held]);
  }

  try {
    for (let isFirst = true; ; isFirst = false) {
      const isLast = tails.hasEnded || signal.aborted;
      const readAt = Date.now();
      const readUntil = await tails.read(isFirst && readsAllFirst ? Infinity : CHUNKS_PER_STEP);
      // Of the initial content, only the newest lines may still be waiting for their counterparts.
      const released = isLast
        ? window.release(Infinity, Infinity)
        : window.release(isFirst ? Math.min(readUntil, Date.now() * 1000) : readUntil, Date.now());
      const isCaughtUp = readUntil === Infinity;
      const isFull = window.isFull || (isCaughtUp && window.isOutdated(Date.now()));
      const batch = { trace: window.trace, released, unread, isCaughtUp, readAt, isLast, bookmarks };
      yield { ...batch, renewal: isFull && !isLast ? 'before' : undefined };
      if (isLast) break;
      if (isFull) {
        window.renew(Date.now());
        yield { ...batch, trace: window.trace, released: new Map(), renewal: 'after' };
      }
      await sleep(isCaughtUp ? pollMs : 0);
    }
    if (tails.hasEnded && window.trace.lineCount === 0) throw nothingFound(paths, paths, unread);
  } finally {
    await tails.close();
  }
}
