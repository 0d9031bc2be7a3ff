import { existsSync, readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, durationText } from '@ipc-trace/analysis';
import { type LevelRequest, controlFile, controlFolder, writeRequest } from '@ipc-trace/cluster/control';
import { printLines } from '../terminal';

const CONFIRM_WITHIN_MS = 4000;

/** Signal 0 is not delivered: it only asks whether the process is there. */
function probe(pid: number): 'ours' | 'foreign' | 'gone' {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? 'foreign' : 'gone';
  }
  const owner = statSync(`/proc/${pid}`, { throwIfNoEntry: false })?.uid;
  return owner === undefined || owner === 0 || owner === process.geteuid?.() ? 'ours' : 'foreign';
}

/** The service may have another temporary folder than this shell. */
function environmentOf(pid: number): NodeJS.ProcessEnv {
  try {
    const pairs = readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0');
    return Object.fromEntries(
      pairs.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]),
    );
  } catch {
    return process.env;
  }
}

function removeLeftovers(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = /^(\d+)\.(?:request|taken)$/.exec(name)?.[1];
    if (pid !== undefined && probe(Number(pid)) === 'gone') rmSync(join(folder, name), { force: true });
  }
}

export async function set(pid: number, level: LevelRequest['level'], options: { for?: number }): Promise<void> {
  const state = probe(pid);
  if (state === 'gone') throw new InputError(`there is no process ${pid}`);
  if (state === 'foreign')
    throw new InputError(`process ${pid} belongs to another user. Run this command as that user`);
  const folder = controlFolder(environmentOf(pid));
  const madeAt = Date.now();
  try {
    writeRequest(folder, pid, { level, madeAt, until: options.for === undefined ? undefined : madeAt + options.for });
  } catch (error) {
    throw new InputError(`cannot leave the request: ${(error as Error).message}`);
  }
  removeLeftovers(folder);

  const taken = controlFile(folder, pid, 'taken');
  while (!existsSync(taken) || Number(readFileSync(taken, 'utf8')) < madeAt) {
    if (Date.now() - madeAt > CONFIRM_WITHIN_MS)
      throw new InputError(
        `process ${pid} did not confirm. Either it is not traced, or it is blocked and will take the level when it goes on`,
      );
    await sleep(50);
  }
  await printLines([
    `Process ${pid} and its workers trace at level ${level}${options.for === undefined ? '' : ` for ${durationText(options.for)}`}.`,
  ]);
}
