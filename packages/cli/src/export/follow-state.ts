import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { type Bookmark, InputError } from '@ipc-trace/analysis';
import { printNotice } from '../terminal';
import type { SentFinding } from './finding-spans';

const MAX_HOSTS = 1000;

/** What `export --follow` saves between its runs. */
export interface FollowState {
  /** Files that were rotated before this are not sent. */
  sinceMs: number;
  bookmarks: Bookmark[];
  /** The host of each run, since the line that names it may have been rotated away. */
  hosts: [run: string, host: string][];
  /** The findings that have been sent. An earlier release did not save them. */
  findings?: [id: string, finding: SentFinding][];
}

function defaultFile(paths: readonly string[]): string {
  const name = createHash('sha256')
    .update(
      paths
        .map((path) => resolve(path))
        .sort()
        .join('\n'),
    )
    .digest('hex')
    .slice(0, 16);
  return join(process.env.XDG_STATE_HOME || join(homedir(), '.local/state'), 'ipc-trace', `${name}.json`);
}

/** Reads the `FollowState` from a file, and saves it atomically. */
export class StateFile {
  readonly state: FollowState;
  readonly #path: string;
  #saved = '';
  #hasFailed = false;

  constructor(path: string | undefined, logs: readonly string[]) {
    this.#path = path ?? defaultFile(logs);
    const written = logs.map((log) => statSync(log, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    this.state = this.#read() ?? { sinceMs: Math.min(Date.now(), ...written), bookmarks: [], hosts: [] };
    if (path === undefined) return;
    const failure = this.#write();
    if (failure) throw new InputError(`cannot save the position in ${path}: ${failure.message}`);
  }

  #read(): FollowState | undefined {
    try {
      const state = JSON.parse(readFileSync(this.#path, 'utf8')) as FollowState;
      if (typeof state.sinceMs === 'number' && Array.isArray(state.bookmarks) && Array.isArray(state.hosts))
        return state;
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    }
    throw new InputError(
      `${this.#path} holds no position that ipc-trace can read. Give --state another file, or remove it to send the logs from their start`,
    );
  }

  save(bookmarks: Bookmark[], hosts: Map<string, string>, findings: Map<string, SentFinding>): void {
    for (const run of hosts.keys()) if (hosts.size > MAX_HOSTS) hosts.delete(run);
    Object.assign(this.state, { bookmarks, hosts: [...hosts], findings: [...findings] });
    const failure = this.#write();
    if (failure && !this.#hasFailed)
      printNotice(
        `cannot save the position, so a restart will send spans again: ${failure.message}. Give --state a file`,
      );
    this.#hasFailed = failure !== undefined;
  }

  #write(): Error | undefined {
    const text = JSON.stringify(this.state);
    if (text === this.#saved) return undefined;
    // A unique temporary name, which cannot be that of a log.
    const draft = `${this.#path}.${randomUUID()}`;
    try {
      mkdirSync(dirname(this.#path), { recursive: true, mode: 0o700 });
      writeFileSync(draft, text, { mode: 0o600, flush: true });
      renameSync(draft, this.#path);
      this.#saved = text;
      return undefined;
    } catch (error) {
      if (existsSync(draft)) rmSync(draft);
      return error as Error;
    }
  }
}
