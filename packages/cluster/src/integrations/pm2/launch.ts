// Detects a process that pm2 has started, by its arguments.
import { parseJson } from '@ipc-trace/ipc-logger/builtin';
import { copyEnvironment } from '../../host/environment';
import type { Environment, Launch } from '../../host/launch';
import { attempt } from '../../host/wrap';

export const CONTAINER_SCRIPT: RegExp = /^(.*[\\/]lib)[\\/]ProcessContainer(?:Fork)?\.js$/;

/** pm2 sends an app's console output, its crash stacks and its metrics over the channel. */
const HOUSEKEEPING =
  /^(?:log:(?:out|err)$|process:exception$|axm:|pm2:node-version$|application:dependencies$|trace-span$)/;
const DEFAULT_KILL_TIMEOUT_MS = 1600;

/** In cluster mode the variables of the ecosystem file come as one JSON text, which pm2 unpacks after the preloads. */
function unpacked(env: Environment): Environment {
  const packed = attempt(() => Object.entries(parseJson(env.pm2_env ?? '{}') as object)) ?? [];
  const variables = packed.filter(([, value]) => typeof value !== 'object');
  return {
    ...(env === process.env ? copyEnvironment() : env),
    ...Object.fromEntries(variables.map(([name, value]) => [name, String(value)])),
  };
}

export function pm2Launch(args: readonly string[], env: Environment): Launch | undefined {
  if (!args.some((arg) => CONTAINER_SCRIPT.test(arg))) return undefined;
  const environment = unpacked(env);
  const daemonLimit = Number(process.env.PM2_KILL_TIMEOUT);
  const ownLimit = Number(environment.kill_timeout);
  return {
    launcher: 'pm2',
    role: 'app',
    app: environment.name,
    script: environment.pm_exec_path,
    slotId: environment.pm_id,
    limit: {
      stopLimit: ownLimit || daemonLimit || DEFAULT_KILL_TIMEOUT_MS,
      stopSetting: daemonLimit && !ownLimit ? 'PM2_KILL_TIMEOUT' : 'kill_timeout',
    },
    restartRss: Number(environment.max_memory_restart) || undefined,
    environment,
    directory: environment.pm_cwd,
    copiesOutput: true,
    isHousekeeping: (action) => HOUSEKEEPING.test(action),
  };
}
