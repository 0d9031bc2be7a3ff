import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, durationText } from '@ipc-trace/analysis';
import {
  type LiveSetting,
  type SettingRequest,
  controlFile,
  controlFolder,
  isPrivate,
} from '@ipc-trace/cluster/control';
import { printLines, printNotice } from '../terminal';

const CONFIRM_WITHIN_MS = 4000;

/** Signal 0 is not delivered: it only asks whether the process is there. */
function probe(pid: number): 'reachable' | 'foreign' | 'gone' {
  try {
    process.kill(pid, 0);
    return 'reachable';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? 'foreign' : 'gone';
  }
}

function procFile(pid: number | string, name: string): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return undefined;
  }
}

/** The service may have another temporary folder than this shell. */
function environmentOf(pid: number): NodeJS.ProcessEnv {
  const pairs = procFile(pid, 'environ')?.split('\0');
  return pairs ? Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s, 2))) : process.env;
}

/**
 * The effective users of a process and its descendants, the process's own first. Each user has a separate control
 * folder.
 */
function usersOf(pid: number): (number | undefined)[] {
  const all = (existsSync('/proc/self') ? readdirSync('/proc') : []).flatMap((name) => {
    const [, parent, uid] = /^PPid:\s+(\d+)[^]*^Uid:\s+\d+\s+(\d+)/m.exec(procFile(name, 'status') ?? '') ?? [];
    return uid === undefined ? [] : { pid: Number(name), parent: Number(parent), uid: Number(uid) };
  });
  const family = all.filter((each) => each.pid === pid);
  for (const member of family) family.push(...all.filter((each) => each.parent === member.pid));
  return family.length > 0 ? [...new Set(family.map((member) => member.uid))] : [process.geteuid?.()];
}

/** Writes as that user, so that the user cannot redirect a write by root. */
function writeRequest(folder: string, uid: number | undefined, file: string, request: SettingRequest): void {
  const own = process.geteuid?.();
  if (uid !== own) process.seteuid?.(uid as number);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!isPrivate(folder, uid))
      throw new Error(`${folder} belongs to another user or is open to others, so the cluster would ignore it`);
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(request), { mode: 0o600 });
    renameSync(`${file}.${process.pid}`, file);
    for (const name of readdirSync(folder)) {
      const other = /^(\d+)\.(?:\w+\.)?(?:request|taken)$/.exec(name)?.[1];
      if (other !== undefined && probe(Number(other)) === 'gone') rmSync(join(folder, name), { force: true });
    }
  } catch (error) {
    throw new InputError(`cannot write the request for user ${uid}: ${(error as Error).message}`);
  } finally {
    if (uid !== own) process.seteuid?.(own as number);
  }
}

/** Writes the request for each user of the process and its descendants, and waits until the process has applied it. */
async function changeSetting(pid: number, setting: LiveSetting, request: SettingRequest): Promise<void> {
  const state = probe(pid);
  if (state === 'gone') throw new InputError(`there is no process ${pid}`);
  const [owner, ...others] = usersOf(pid);
  const mayActAs = (uid: number | undefined): boolean => [uid, 0].includes(process.geteuid?.());
  if (state === 'foreign' || !mayActAs(owner))
    throw new InputError(`process ${pid} belongs to another user. Run this command as that user, or as root`);
  const env = environmentOf(pid);

  function writeFor(uid: number | undefined): void {
    const folder = controlFolder(env, uid);
    writeRequest(folder, uid, controlFile(folder, pid, setting, 'request'), request);
  }
  for (const uid of others) {
    try {
      if (!mayActAs(uid)) throw new InputError('Run this command as root');
      writeFor(uid);
    } catch (error) {
      printNotice(
        `the processes below ${pid} that run as user ${uid} keep their settings. ${(error as Error).message}`,
      );
    }
  }
  writeFor(owner);

  const taken = controlFile(controlFolder(env, owner), pid, setting, 'taken');
  const deadline = Date.now() + CONFIRM_WITHIN_MS;
  const reasons = setting === 'stacks' ? 'it is not traced, or it runs an older release' : 'it is not traced';
  while (!existsSync(taken) || Number(readFileSync(taken, 'utf8')) < request.madeAt) {
    if (Date.now() > deadline)
      throw new InputError(
        `process ${pid} did not confirm. Either ${reasons}, or it is blocked and will apply the change when it resumes`,
      );
    await sleep(50);
  }
}

export async function set(
  pid: number,
  level: SettingRequest['level'],
  { stacks, for: duration }: { stacks?: boolean; for?: number },
): Promise<void> {
  if (level === undefined && stacks === undefined)
    throw new InputError('give a level (verbose, default or none), --stacks or --no-stacks');
  const madeAt = Date.now();
  const period = { madeAt, until: duration === undefined ? undefined : madeAt + duration };
  const requests: Promise<void>[] = [];
  if (level !== undefined) requests.push(changeSetting(pid, 'level', { level, ...period }));
  if (stacks !== undefined) requests.push(changeSetting(pid, 'stacks', { stacks, ...period }));
  await Promise.all(requests);
  const changes = [
    level !== undefined && `trace at level ${level}`,
    stacks !== undefined && `have stacks ${stacks ? 'on' : 'off'}`,
  ].filter(Boolean);
  await printLines([
    `Process ${pid} and its workers ${changes.join(' and ')}${duration === undefined ? '' : ` for ${durationText(duration)}`}.`,
  ]);
}
