import { type GivenFields, debugError, errorName } from '@ipc-trace/ipc-logger';
import { defineMonitor } from './monitor';

/** Reports the number of open file descriptors and their limit, on Linux. */
export const descriptorMonitor = defineMonitor('descriptors', ({ system }) => {
  // Reading the limit needs a descriptor too, so the last value is kept for when none is left.
  let fdLimit: number | undefined;

  function descriptors(): GivenFields<'attach'> {
    fdLimit = Number(/^Max open files\s+(\d+)/m.exec(system.readFile('/proc/self/limits') ?? '')?.[1]) || fdLimit;
    try {
      // Since Linux 6.2, the size of the directory is the number of descriptors.
      const fds = system.fileSize('/proc/self/fd') || system.readDirectory('/proc/self/fd').length - 1;
      return { fds: Math.min(fds, fdLimit ?? fds), fdLimit };
    } catch (error) {
      debugError(error);
      return errorName(error) === 'EMFILE' ? { fds: fdLimit, fdLimit } : {};
    }
  }

  return { heartbeat: descriptors, introduction: descriptors };
});
