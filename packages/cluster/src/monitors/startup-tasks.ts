import type { GivenFields } from '@ipc-trace/ipc-logger';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

const MAX_TASK_LENGTH = 200;

/** Reports that the launcher is still waiting for this process to start, and for which tasks. */
export const startupTaskMonitor = defineMonitor('startup-tasks', ({ state: { startup } }) => {
  function openTasks(): GivenFields<'start-timeout'> {
    const tasks = attempt(() => startup.openTasks?.()) ?? [];
    const [task1, task2, task3] = tasks.map((task) => task.slice(0, MAX_TASK_LENGTH));
    return { task1, task2, task3 };
  }

  return {
    heartbeat: () => ({ starting: startup.hasReadySignal && !startup.isComplete, ...openTasks() }),
    beforeLog: { 'start-timeout': openTasks, end: openTasks },
  };
});
