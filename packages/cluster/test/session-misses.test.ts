import { expect, test } from 'vitest';
import { SessionMisses } from '../src/hooks/session-misses';

test('a 400 is a miss only for a session that this process has never served', () => {
  const sessions = new SessionMisses({ now: () => 0 });
  const answer = (session, status) => sessions.answered(`/socket.io/?EIO=4&transport=polling&sid=${session}`, status);
  for (const status of [200, 400]) answer('closed', status);
  expect(sessions.state(0)).toEqual({});
  answer('first', 400);
  answer('open', 200);
  answer('second', 400);
  expect(sessions.state(0)).toMatchObject({ misses: 2, missedOf: 3 });
});
