// Links a server or a master to the programs between it and its launcher, such as npm and egg-scripts.
import { indexBy } from '../collections';
import { type Process, isServer, isWorker, selfOf } from '../trace/model';
import type { TraceView } from '../trace/trace';
import type { Run } from './runs';

/** The part of a `Life` that `linkStarters` sets. */
export interface StarterLinks {
  /** The process, such as npm, through which a launcher runs this server. */
  wrapper?: Process;
  /** For such a wrapper, its server. */
  server?: Process;
  /** For a master, the programs that have started it, the nearest first: egg-scripts, and npm as an app of pm2. */
  starters?: Process[];
}

type LifeOf = (process: Process) => StarterLinks & {
  run: Run;
  app: string | undefined;
  bornAt: number | undefined;
  askedToStopAt: number;
  endedAt: number;
  fatalSignal: { name: string } | undefined;
};

export function linkStarters({ processes }: TraceView, life: LifeOf): void {
  const byId = indexBy(processes.filter(isWorker), ({ id }) => id);

  /** There is no channel between the two, so the process logs the wrapper's pid. */
  function wrapperOf(process: Process): Process | undefined {
    const { run, app, bornAt = process.firstTime } = life(process);
    return byId.get(selfOf(process)?.wrapper ?? '')?.find((other) => {
      const { run: otherRun, app: otherApp, endedAt } = life(other);
      return otherRun.host === run.host && (app === undefined || otherApp === app) && endedAt >= bornAt;
    });
  }

  for (const server of processes.filter(isServer)) {
    const wrapper = (life(server).wrapper = wrapperOf(server));
    if (wrapper) life(wrapper).server = server;
  }
  for (const master of processes.filter(({ name }) => name === 'master')) {
    const parent = master.channel?.parent.name === 'master' ? undefined : master.channel?.parent;
    life(master).starters = [parent, wrapperOf(parent ?? master)].filter((each) => each !== undefined);
  }
}

/** pm2 kills the whole process tree when a stop takes too long. */
export function killedStarterOf(life: LifeOf, master: Process): Process | undefined {
  const { starters = [], askedToStopAt } = life(master);
  return askedToStopAt < Infinity ? starters.find((each) => life(each).fatalSignal?.name === 'SIGKILL') : undefined;
}
