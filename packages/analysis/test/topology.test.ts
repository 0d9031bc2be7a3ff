import { expect, test } from 'vitest';
import { examine, linesOf } from './tester';

test.each(['sz', 't0', 't9', 't10'])('a fork with the channel id %s is a child process of the master', (id) => {
  const lines = linesOf(`
    0 master~app#2 fork
    1 master->app#2 ping n=1
    1.1 app#2<-master ping n=1
    2 app#2 uncaught error=TypeError
    2.1 master~app#2 exit code=1 lived=2100`).map((line) => line.replace('ch=run.2', `ch=run.${id}`));
  const { facts, findings } = examine(lines);
  expect(facts.trace.processes.map(({ name, channel }) => [name, channel?.parent.name])).toEqual([
    ['master', undefined],
    ['app#2', 'master'],
  ]);
  expect(findings).toMatchObject([{ kind: 'worker-died', cause: 'uncaught-error' }]);
});
