// All the reader's knowledge of Egg and pm2 is in this folder.
import { egg, eggLogOf } from './egg';
import type { Launcher } from './launcher';
import { pm2 } from './pm2';

export {
  DAEMON_START,
  MESSENGER_FAILURES,
  isJudgedByOwnRule,
  isLoggedByCallerAlone,
  isOptionalAction,
  isRepeatedAction,
  isServiceReadyAction,
  isStickyAction,
  madeReadyBy,
} from './egg';
export * from './egg/calls';
export { isReadyAction } from './pm2';
export type { Launcher };

const plainCluster: Launcher = {
  name: undefined,
  title: 'The master',
  errorLog: 'standard error',
  logOf: (role) => `look where its logger or its standard output goes (in Egg: ${eggLogOf(role)})`,
  advice: {
    workersMissing: "Fix the cause and restart the service. Have the master fork again on the cluster's 'exit' event.",
    stopLimit: () => 'Give it more time before the kill, or have it finish sooner.',
    earlyKill: 'Its master did not send that signal. Give it more time in the supervisor that did.',
    stoppedEarly: () => "Stop an old worker only after its replacement's 'listening' event for that port.",
    restartGap: () => "Fork the replacement first, and stop the old worker after the new one's 'listening' event.",
    moreWorkers: 'call cluster.fork() twice or more',
    workerCount: 'os.cpus() counts those of the whole host',
    stickySessions: '@socket.io/sticky',
    strandedConnections: 'Stop a worker with worker.disconnect(), which first takes it out of the rotation.',
    requestsCut:
      'Stop a worker with worker.disconnect(), or call server.close() at the signal and exit in its callback.',
  },
};

/** If no line names the launcher, an agent shows that it is Egg. */
export function launcherNamed(name: string | undefined, hasAgent = false): Launcher {
  return [egg, pm2].find((launcher) => launcher.name === name) ?? (hasAgent ? egg : plainCluster);
}

/** Its output goes to pm2's logs, but pm2 does not manage its workers. */
const plainClusterUnderPm2: Launcher = { ...plainCluster, errorLog: pm2.errorLog, logOf: pm2.logOf };

/** For an app of pm2 that is a master itself. `names` are the launchers that its own and its workers' lines name. */
export function launcherInsideApp(names: readonly (string | undefined)[], hasAgent: boolean): Launcher {
  return hasAgent || names.includes(egg.name) ? egg : plainClusterUnderPm2;
}
