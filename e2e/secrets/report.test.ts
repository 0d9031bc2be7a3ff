import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LOAD, STATE, linesOf } from '../../packages/analysis/test/tester.ts';
import { cli, folder, textOf } from '../helpers/run.ts';

test('report --no-payloads has no free text, in a message, a count or a finding', async () => {
  const lines = linesOf(`
    0 master~app#2 fork
    1 master->app#2 ping n=1
    1.1 master->app#2 ORDER n=2
    2 master->app#2 SENTENCE n=3
    2.1 app#2<-master SENTENCE n=3
    2.2 master->app#2 ann@private.test n=4
    3 master~app#2 hidden what=sent name=call%20private%20Bob count=5
    3 master~app#2 hidden what=sent name=order:4711 count=6
    4 master~app#2 large name=private%20upload bytes=2000000
    3 app#2<-master NOTE n=5
    6 app#2 blocked ms=3000 last=my%20private%20note cpu=2900
    9 app#3 blocked ms=3000 listener=private%20listener listenerMs=2900
    10,20,30 agent#4 ${LOAD} loop=1 delay=500 meanDelay=400 listeners=9000:private%20work
    7 master->app#2 SENTENCE dropped=channel-closed
    10,20,30 master ${STATE} queues=2:3000000:25000:private%20queue`).map((line) =>
    line
      .replace('NOTE', 'my private note')
      .replace('SENTENCE', () => 'a private sentence $&')
      .replace('ORDER', 'order:4711 data={"note":"private"}'),
  );
  const cwd = folder({ 'ipc.log': `${lines.join('\n')}\n` });
  await cli(['report', 'ipc.log', '-o', 'whole.html'], { cwd });
  await cli(['report', 'ipc.log', '-o', 'shared.html', '--no-payloads'], { cwd });
  const [whole, shared] = ['whole.html', 'shared.html'].map((name) => textOf(join(cwd, name)));
  for (const text of [
    'a private sentence',
    'ann@private',
    'private Bob',
    'private upload',
    'private note',
    'private queue',
    'private listener',
    'private work',
  ])
    expect(whole).toContain(text);
  expect(shared).not.toContain('private');
  for (const text of ['action=(text)', 'action=ping', '"action":"order:4711","count":7'])
    expect(shared).toContain(text);
});
