// Finds the launcher of a process, on which the advice depends.
import { type Launcher, launcherInsideApp, launcherNamed } from '../integrations';
import { findEvent } from '../trace/events';
import { type Channel, type Process, isClusterMember, roleOf, selfOf } from '../trace/model';
import type { Run } from './runs';

/** The two differ for an app of pm2 that is a master itself, such as Egg's. */
export interface Launchers {
  /** It manages the workers of the cluster that the process belongs to. */
  launcher: Launcher;
  /** It starts and stops this process. */
  supervisor: Launcher;
}

/** From the parent's line about the fork, or else from the process's own lines. */
function loggedAbout(process: Process, field: 'under' | 'app'): string | undefined {
  return findEvent(process.channel?.events, 'fork')?.fields[field] ?? selfOf(process)?.[field];
}

function launcherName(process: Process): string | undefined {
  return loggedAbout(process, 'under');
}

function isAppAndMaster(process: Process): boolean {
  return roleOf(process) === 'master' && loggedAbout(process, 'app') !== undefined;
}

function launcherInside(master: Process, workers: readonly Process[]): Launcher {
  const hasAgent = workers.some((worker) => roleOf(worker) === 'agent');
  return launcherInsideApp([selfOf(master)?.under, ...workers.map(launcherName)], hasAgent);
}

/** A process whose own lines name no launcher has that of its workers or of its master. */
export function launchersOf(process: Process, channels: readonly Channel[], run: Run): Launchers {
  const master = isClusterMember(process) ? process.channel?.parent : undefined;
  const isMaster = roleOf(process) === 'master';
  const workers = isMaster ? channels.flatMap(({ parent, child }) => (parent === process ? child : [])) : [];
  const name = [process, master ?? [], workers].flat().map(launcherName).find(Boolean);
  const named = launcherNamed(name, run.hasAgent && isClusterMember(process));
  const supervisor = master && isAppAndMaster(master) ? launcherInside(master, [process]) : named;
  return { supervisor, launcher: isAppAndMaster(process) ? launcherInside(process, workers) : supervisor };
}
