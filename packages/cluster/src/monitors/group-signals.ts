import { STOP_SIGNALS } from '@ipc-trace/ipc-logger';
import type { System } from '../host/system';
import { defineMonitor } from './monitor';

/** Those that a terminal sends to a whole process group, with their numbers. */
const TERMINAL_SIGNALS: Record<string, number | undefined> = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3 };
const SIGKILL = 9;
/** The kernel's flag for a process that is exiting. */
const PF_EXITING = 4;

/** Whether the process has yet to act on that signal, or is ending. */
function hasReceived(system: System, pid: string, signal: number): boolean {
  const stat = system.readFile(`/proc/${pid}/stat`) ?? '';
  const flags = Number(stat.slice(stat.lastIndexOf(') ') + 2).split(' ')[6]);
  const masks = (system.readFile(`/proc/${pid}/status`) ?? '').matchAll(/^S(?:ig|hd)Pnd:\s+\w*(\w{4})$/gm);
  const wanted = (1 << (signal - 1)) | (1 << (SIGKILL - 1));
  return (flags & PF_EXITING) !== 0 || [...masks].some(([, mask = '']) => (Number.parseInt(mask, 16) & wanted) !== 0);
}

/**
 * Reports which children a signal has reached too, and which signals this process handles. A master may be killed
 * before it sees their exits: egg-scripts passes Ctrl-C on, and the second SIGINT ends Egg's master at once.
 */
export const groupSignalMonitor = defineMonitor('group-signals', ({ system, state: { self, children } }) => {
  function handled(): { signals: string[] } {
    const names = [...STOP_SIGNALS, 'SIGHUP'].filter((name) => system.process.listenerCount(name) > 0);
    if (self.role !== 'app' && self.role !== 'agent') return { signals: [] };
    return { signals: names.length > 0 ? names : ['none'] };
  }

  return {
    heartbeat: handled,
    beforeLog: {
      'close-hooks': handled,
      signal({ signal, from }) {
        const number = from === 'self' ? undefined : TERMINAL_SIGNALS[signal ?? ''];
        const pids = [...children.alive].flatMap(({ ends, asked }) => (asked ? [] : ends.peerId));
        return { reached: number === undefined ? [] : pids.filter((pid) => hasReceived(system, pid, number)) };
      },
    },
  };
});
