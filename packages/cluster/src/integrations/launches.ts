import type { Environment, Launch } from '../host/launch';
import { eggLaunch } from './egg/launch';
import { pm2Launch } from './pm2/launch';

/** Used by both the parent and the process itself. Returns undefined if no known launcher has started the process. */
export function launchOf(args: readonly string[], env: Environment): Launch | undefined {
  return pm2Launch(args, env) ?? eggLaunch(args, env);
}
