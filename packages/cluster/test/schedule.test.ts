import { expect, test } from 'vitest';
import { ScheduleWatch } from '../src/integrations/egg/schedule';

/** Each letter is a run: `s` is slow and ends after the next has begun, and `q` is quick. */
function eventsOf(runs) {
  const events = [];
  const facts = { event: (name, { times }) => events.push(`${name} ${times}`) };
  const watch = new ScheduleWatch({ self: { now: () => 0 }, facts });
  const message = (id, more) => ({ action: 'egg-schedule', data: { key: '/app/schedule/a.js', id, ...more } });
  [...runs].forEach((speed, id) => {
    watch.sentToWorker(message(id), { id: 2, isGone: () => false });
    if (runs[id - 1] === 's') watch.sentToAgent(message(id - 1, { success: true }));
    if (speed === 'q') watch.sentToAgent(message(id, { success: true }));
  });
  return events;
}

test.each([
  ['sssq', ['task-trouble 3']],
  ['sqsqsq', ['task-trouble 3']],
  ['sqqsqqsq', ['task-trouble 3']],
  ['sqqqsqqqsq', []],
  ['sqsq', []],
  ['sqsqsqsqqqq', ['task-trouble 3', 'task-trouble-end 4']],
])('the runs %s give %j', (runs, events) => {
  expect(eventsOf(runs)).toEqual(events);
});
