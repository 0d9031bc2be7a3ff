import type { Environment, Launch } from '../host/launch';
import { eggLaunch } from './egg/launch';
import { pm2Launch } from './pm2/launch';

/** Both a parent and the process itself ask. Undefined for a process that no known launcher has started. */
export function launchOf(args: readonly string[], env: Environment): Launch | undefined {
  return pm2Launch(args, env) ?? eggLaunch(args, env);
}
