// Splits runs by app and version, since one run of pm2 outlives many deploys.
import { type Group, firstPassing, groupBy, indexBy } from '../collections';
import { type Process, isClusterMember, isServer, isWorker, selfOf } from '../trace/model';
import { type Facts, computedOnce } from './facts';
import { workersOf } from './replacements';

/** The processes of one run that belong to one app and one version of it. */
export interface AppRun {
  /** The app's name in the launcher, or else that of its package. */
  name: string | undefined;
  package: string | undefined;
  version: string | undefined;
  host: string | undefined;
  /** These are wall clock times. `startedAt` is undefined if the logs do not show it. */
  startedAt: number | undefined;
  since: number;
  until: number;
}

interface AppRuns {
  ofProcess: Map<Process, AppRun>;
  /** By run and app, in order of time. */
  ofApp: Map<string, Group<{ key: string; appRun: AppRun }>>;
}

function appKey({ run }: Process, app: string | undefined): string {
  return `${run} ${app}`;
}

/** The workers of an app's own cluster log no app name, but belong to that app. */
function appOf({ life }: Facts, process: Process): string | undefined {
  const master = isWorker(process) ? process.channel?.parent : undefined;
  return life(process).app ?? (master && life(master).app);
}

/** A master that egg-scripts has forked logs its package only with its first heartbeat. A failed start ends earlier. */
function packageOf(facts: Facts, process: Process): Partial<Pick<AppRun, 'package' | 'version'>> {
  const own = selfOf(process);
  if (process.name !== 'master' || process.heartbeats.length > 0 || (own?.package ?? own?.version)) return own ?? {};
  const workers = workersOf(facts, process).filter((worker) => appOf(facts, worker) === appOf(facts, process));
  return workers.map(selfOf).find(Boolean) ?? {};
}

function newAppRun(facts: Facts, processes: Group<Process>): AppRun {
  const { trace, life } = facts;
  const [first] = processes;
  const { package: packageName, version } = packageOf(facts, first);
  let [startedAt, since, until] = [Infinity, Infinity, 0];
  for (const process of processes) {
    const bornAt = life(process).bornAt ?? process.introduction?.time;
    // Without the start of the master, that of a worker may be a restart.
    if (bornAt === undefined && process.name === 'master') startedAt = NaN;
    if (bornAt !== undefined) startedAt = Math.min(startedAt, trace.wallTime(process, bornAt));
    since = Math.min(since, trace.wallTime(process, process.firstTime));
    until = Math.max(until, trace.wallTime(process, process.lastTime));
  }
  return {
    name: appOf(facts, first) ?? packageName,
    package: packageName,
    version,
    host: life(first).run.host,
    startedAt: Number.isFinite(startedAt) ? startedAt : undefined,
    since,
    until,
  };
}

const findAppRuns = computedOnce((facts): AppRuns => {
  const keyOf = (process: Process): string => appKey(process, appOf(facts, process));
  // A parent without a cluster may be an app too. Its children are not, and may be very many.
  const isApp = (process: Process): boolean =>
    isClusterMember(process) || isServer(process) || (process.name === 'parent' && Boolean(selfOf(process)?.package));
  const members = facts.trace.processes.filter((process) => process.lastTime > 0 && isApp(process));
  // A process that was killed early, or whose log was cut, has logged no package.
  const named = new Set(members.filter(selfOf).map(keyOf));
  const groups = groupBy(
    members.filter((process) => selfOf(process) || !named.has(keyOf(process))),
    (process) => {
      const { package: name, version } = packageOf(facts, process);
      return `${keyOf(process)} ${name} ${version}`;
    },
  );
  const ofProcess = new Map<Process, AppRun>();
  const keyed = groups.map((processes) => {
    const appRun = newAppRun(facts, processes);
    for (const process of processes) ofProcess.set(process, appRun);
    return { key: keyOf(processes[0]), appRun };
  });
  keyed.sort((a, b) => a.appRun.since - b.appRun.since);
  return { ofProcess, ofApp: indexBy(keyed, ({ key }) => key) };
});

export const appRunsOf = computedOnce((facts): AppRun[] => [...new Set(findAppRuns(facts).ofProcess.values())]);

/** The run of the process itself, or else the one of its app that was the newest at that time. */
export function appRunOf(facts: Facts, process: Process, time: number, app?: string): AppRun | undefined {
  const { ofProcess, ofApp } = findAppRuns(facts);
  const own = facts.life(process).server ?? process;
  const wanted = app ?? appOf(facts, process);
  if (ofProcess.has(own) && wanted === appOf(facts, own)) return ofProcess.get(own);
  const parent = process.channel?.parent;
  if (wanted === undefined && parent && parent !== process) return appRunOf(facts, parent, time);
  const runs = ofApp.get(appKey(process, wanted)) ?? [];
  const wallTime = facts.trace.wallTime(process, time);
  const next = firstPassing(runs.length, (index) => (runs[index]?.appRun.since ?? 0) > wallTime);
  return runs[Math.max(0, next - 1)]?.appRun;
}
