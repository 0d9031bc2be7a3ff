// Follows files as they grow and rotate, in bounded memory.
import { setTimeout as sleep } from 'node:timers/promises';
import { nothingFound } from '../input/read-logs';
import { Unread } from '../trace/model';
import type { Trace } from '../trace/trace';
import type { Bookmark, Cursor } from './cursor';
import { Tails } from './tails';
import { type Given, Window } from './window';

const POLL_MS = 100;
const CHUNKS_A_STEP = 32;
const MAX_BOOKMARKS = 500;

export type { Bookmark, Given };

export interface FollowOptions {
  keepsText: boolean;
  signal: AbortSignal;
  /** What the files hold at the start comes as one batch, however much it is. */
  startsWhole?: boolean;
  /** Where an earlier reader stopped, and when the first one began. */
  resume?: { bookmarks: Bookmark[]; sinceMs: number };
}

/** It is valid until the next is asked for. */
export interface Batch {
  trace: Trace;
  given: Given;
  unread: Unread;
  /** The next batch has a trace without the older lines, or there is none. */
  isLastOfTrace: boolean;
  /** Where to resume once this batch has been dealt with. */
  bookmarks(): Bookmark[];
}

/** Goes on until `signal` aborts, or standard input, if it is the only source, ends. Then it gives what it holds. */
export async function* followLogs(paths: readonly string[], options: FollowOptions): AsyncGenerator<Batch> {
  const { keepsText, signal, startsWhole, resume } = options;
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
    const held = [...window.heldPlaces()].map(([cursor, place]) => cursor.bookmarkAt(place));
    return merged([...[...open].map((cursor) => cursor.bookmarkAt()).sort((a, b) => a.position - b.position), ...held]);
  }

  try {
    for (let isFirst = true, isLast = false; !isLast; isFirst = false) {
      isLast = tails.hasEnded || signal.aborted;
      const readUntil = await tails.read(isFirst && startsWhole ? Infinity : CHUNKS_A_STEP);
      // Of what the files held at the start, only the last moment may still be waiting for its other lines.
      const given = isLast
        ? window.take(Infinity, Infinity)
        : window.take(isFirst ? Math.min(readUntil, Date.now() * 1000) : readUntil, Date.now());
      yield { trace: window.trace, given, unread, isLastOfTrace: isLast || window.isFull, bookmarks };
      if (window.isFull) window.renew();
      if (!isLast) await sleep(readUntil < Infinity ? 0 : POLL_MS);
    }
    if (tails.hasEnded && window.trace.lineCount === 0) throw nothingFound(paths, paths, unread);
  } finally {
    await tails.close();
  }
}
