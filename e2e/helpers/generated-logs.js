// Makes long logs for tests and benchmarks of the reader. Each function returns the text of one log.
const START = 1_800_000_000;
const SELF = 'every=10000 sink=file heap=5400000 limit=4345298944 rss=48000000 fds=22 fdLimit=20000';

/** `ends` is as `master~app#7`. The parent is the process without a `#`, and has the pid 1. */
function lineOf(seconds, run, ends, text, number) {
  const [writer, peer] = ends.split(/~|->|<-/);
  const pidOf = (name) => name.split('#')[1] ?? '1';
  const child = [writer, peer].find((name) => name?.includes('#'));
  const ids = `ch=${run}${child ? `.${pidOf(child)}` : ''} pids=${pidOf(writer)}${peer ? `/${pidOf(peer)}` : ''}`;
  return `[egg/cluster/ipc] [${ends}] ${text} ipc=1 ${ids}${number ? ` n=${number}` : ''} t=${(START + seconds).toFixed(6)}\n`;
}

/** Each step is `[ends, text, number]`, and comes 10 ms after the one before. */
const linesFrom = (seconds, run, steps) =>
  steps.map((step, index) => lineOf(seconds + index / 100, run, ...step)).join('');
const repeated = (count, textOf) => Array.from({ length: count }, (_, index) => textOf(index)).join('');

function job(seconds, run, child, isFirst) {
  return linesFrom(seconds, run, [
    [`parent~${child}`, `event=fork${isFirst ? ` host=vm ${SELF}` : ''}`],
    [`${child}~parent`, `event=attach host=vm ${SELF}`],
    [`parent->${child}`, 'action=resize', 1],
    [`${child}<-parent`, 'action=resize', 1],
    [`${child}->parent`, 'action=resized', 1],
    [`parent<-${child}`, 'action=resized', 1],
    [`${child}~parent`, 'event=disconnect by=self sent=1 received=1'],
    [`parent~${child}`, 'event=disconnect by=peer sent=1 received=1'],
    [child, 'event=end code=0'],
    [`parent~${child}`, 'event=exit code=0 signal=null lived=90'],
  ]);
}

function workerStart(seconds, app, isFirst) {
  return linesFrom(seconds, 'run', [
    [`master~${app}`, `event=fork${isFirst ? ` host=vm ${SELF}` : ''}`],
    [`${app}~master`, `event=attach host=vm ${SELF}`],
    [`master~${app}`, 'event=online'],
    [`master~${app}`, 'event=listening address=127.0.0.1:7001'],
  ]);
}

/** `afterDeath` gives the lines that follow the death of a worker. */
function deathsEvery(seconds, count, afterDeath = () => '') {
  return repeated(count, (index) => {
    const app = `app#${index + 2}`;
    const end = linesFrom((index + 1) * seconds - 0.1, 'run', [
      [app, 'event=uncaught error=TypeError at1=tick@/srv/app.js:2:9'],
      [`${app}~master`, 'event=close sent=0 received=0'],
      [app, 'event=end code=1 requests=0 open=0'],
      [`master~${app}`, 'event=disconnect by=peer sent=0 received=0'],
      [`master~${app}`, `event=exit code=1 signal=null lived=${seconds * 1000 - 60}`],
    ]);
    return workerStart(index * seconds, app, index === 0) + end + afterDeath((index + 1) * seconds - 0.05, index + 2);
  });
}

/** One heartbeat of each process. `workers` has the pid and the age in seconds of each. */
function heartbeats(seconds, run, host, workers) {
  const alive = (age) => `event=alive host=${host} ${SELF} up=${age * 1000} busy=none`;
  const serving = (age) => `listening=127.0.0.1:7001 serving=${age * 1000 - 30} requests=${age * 10} open=0`;
  return linesFrom(seconds, run, [
    ['master', `${alive(seconds)} roles=app:${workers.length} took=${workers.map(([pid]) => `${pid}:0`)}`],
    ...workers.map(([pid, age]) => [`app#${pid}`, `${alive(age)} ${serving(age)} roles=master:1 took=1:0`]),
  ]);
}

/** By the kind of log. Ten times the count gives ten times the lines. */
export const LOGS = {
  /** One parent forks five short jobs a second. */
  jobs: (count) => repeated(count, (index) => job(index / 5, 'run', `child#${index + 2}`, index === 0)),
  /** cron runs a script with one child every minute. */
  runs: (count) =>
    repeated(
      count,
      (index) =>
        job(index * 60, `run${index}`, 'child#2', true) +
        lineOf(index * 60 + 1, `run${index}`, 'parent', 'event=end code=0'),
    ),
  crashLoop: (count) => deathsEvery(0.25, count),
  deaths: (count) => deathsEvery(300, count),
  /** After each death the master has no worker for a message. */
  drops: (count) =>
    deathsEvery(5, count, (seconds) =>
      lineOf(seconds, 'run.no-app', 'master->app', 'action=sync').replace('1/1', '1/none dropped=no-recipient'),
    ),
  /** The master logs events of its own for each worker. */
  restarts: (count) =>
    deathsEvery(300, count, (seconds, pid) =>
      linesFrom(seconds, 'run', [
        ['master', `event=not-replaced pid=${pid} reason=no-refork`],
        ['master', 'event=restart-asked cause=file-change'],
        ['master', 'event=signal signal=SIGUSR2'],
      ]),
    ),
  /** An app with a scheduled task is started again every hour, in the same folder. */
  deploys: (count) =>
    repeated(count, (index) =>
      linesFrom(index * 3600 + 3000, `run${index}`, [
        ['master', `event=alive host=vm ${SELF} up=3000000 dir=/srv/shop fired=50:2990000:0:app/schedule/sync.js`],
        ['master', 'event=end code=0 asked=SIGTERM'],
      ]),
    ),
  /** Of eight workers, the oldest is replaced in good order every 150 s. */
  recycled: (count) =>
    repeated(count, (index) => {
      const [seconds, old] = [index * 150, `app#${index - 6}`];
      const stop = linesFrom(seconds + 1, 'run', [
        [`master~${old}`, 'event=stop-asked how=disconnect'],
        [old, 'event=end code=0 asked=disconnect ms=10 open=0'],
        [`master~${old}`, 'event=exit code=0 signal=null asked=disconnect ms=20 lived=1201000'],
      ]);
      const ranks = Array.from({ length: Math.min(8, index + 1) }, (_, rank) => rank);
      const workersAt = (age) => ranks.map((rank) => [index + 2 - rank, age + rank * 150]);
      const beats = repeated(15, (beat) => heartbeats(seconds + beat * 10 + 9, 'run', 'vm', workersAt(beat * 10 + 9)));
      return workerStart(seconds, `app#${index + 2}`, index === 0) + (index >= 8 ? stop : '') + beats;
    }),
  /** 50 hosts with four workers each, for `count` heartbeats. */
  pods: (count) =>
    repeated(count * 50, (index) => {
      const [pod, seconds] = [index % 50, Math.floor(index / 50) * 10 + 10];
      const workers = [2, 3, 4, 5].map((pid) => [pid, seconds]);
      return heartbeats(seconds, `pod${pod}`, `shop-${pod}`, workers);
    }),
};
