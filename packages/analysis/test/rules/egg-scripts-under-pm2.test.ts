// Four levels of processes, which the tester's short lines cannot express: pm2, egg-scripts, Egg's master and a worker.
import { expect, test } from 'vitest';
import { EPOCH, STATE, examine } from '../tester';

/** pm2's app is egg-scripts. */
const DIRECT = {
  pm2: ['master', 'ch=run pids=1'],
  'pm2~app': ['master~app#2', 'ch=run.1 pids=1/2'],
  app: ['app#2', 'ch=run.1 pids=2'],
  'scripts~egg': ['app#2~child#3', 'ch=run.1.1 pids=2/3'],
  egg: ['master', 'ch=run.1.1 pids=3'],
  'egg~worker': ['master~app#4', 'ch=run.1.1.1 pids=3/4'],
  worker: ['app#4', 'ch=run.1.1.1 pids=4'],
};
/** pm2's app is npm, which has no channel to egg-scripts. */
const THROUGH_NPM = {
  ...DIRECT,
  'scripts~egg': ['parent~child#3', 'ch=own.1 pids=5/3', 'host=a every=10000 wrapper=2'],
  egg: ['master', 'ch=own.1 pids=3'],
  'egg~worker': ['master~app#4', 'ch=own.1.1 pids=3/4'],
  worker: ['app#4', 'ch=own.1.1 pids=4'],
};
const STOPPING = 'asked=SIGINT ms=900 handles=Timeout:2';

function findingsOf(layout, steps) {
  const lines = steps.map(([seconds, writer, event]) => {
    const [names, ids, ...fields] = layout[writer];
    return `[egg/cluster/ipc] [${names}] event=${[event, ...fields].join(' ')} ipc=1 ${ids} t=${(EPOCH + seconds).toFixed(6)}`;
  });
  return examine(lines).findings;
}

test.each([
  ['egg-scripts', DIRECT, 'Set treekill: false'],
  ['npm', THROUGH_NPM, 'egg-scripts itself instead of npm'],
])("a stop of %s that pm2 has to end with SIGKILL is put down to its SIGINT for Egg's workers", (_, layout, advice) => {
  const steps = [
    [0, 'pm2~app', 'fork under=pm2 app=shop'],
    [1, 'scripts~egg', 'fork'],
    [2, 'egg~worker', 'fork under=egg'],
    [3, 'egg~worker', 'listening address=:::80'],
    [10, 'worker', `${STATE} under=egg closeHooks=1`],
    [10, 'egg', `${STATE} under=egg`],
    [12, 'pm2~app', 'stop-asked how=SIGINT stopLimit=8000 stopSetting=kill_timeout'],
    [12, 'app', 'signal signal=SIGINT'],
    [12, 'egg', 'signal signal=SIGINT reached=4'],
    [12.1, 'egg~worker', 'exit signal=SIGINT stopping=1'],
    [13, 'app', `${STATE} under=pm2 app=shop ${STOPPING}`],
    [13, 'egg', `${STATE} under=egg ${STOPPING}`],
    [20, 'pm2~app', 'stop-asked how=SIGKILL stopLimit=8000 stopSetting=kill_timeout'],
    [20, 'pm2~app', 'exit signal=SIGKILL asked=SIGINT ms=8000'],
    ...[10, 20, 30, 40, 50, 60].map((seconds) => [seconds, 'pm2', `${STATE} under=pm2`]),
  ];
  expect(findingsOf(layout, steps)).toMatchObject([
    { kind: 'close-hooks-skipped', advice: expect.stringContaining(advice) },
  ]);
});
