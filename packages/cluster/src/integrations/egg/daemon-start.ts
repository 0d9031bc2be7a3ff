import type { GivenFields } from '@ipc-trace/ipc-logger';
import { statOf } from '../../host/builtins';
import { isSessionLeader } from '../../host/linux';

const EGG_SCRIPTS_MASTER = /[\\/]start-cluster(?:\.[cm]?js)?$/;

/**
 * `egg-scripts start --daemon` stops a master that is not ready at its timeout, or that has written anything to
 * standard error. It is rarely traced, so only the master can show which it was.
 */
export function daemonStartFields(): GivenFields<'signal'> | undefined {
  if (!process.connected || !EGG_SCRIPTS_MASTER.test(process.argv[1] ?? '') || !isSessionLeader(process.pid))
    return undefined;
  const stderr = statOf(2);
  return stderr.isFile() ? { stderrBytes: Number(stderr.size) } : undefined;
}
