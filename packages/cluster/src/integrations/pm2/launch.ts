// How a process of pm2's is known.
import { parseJson } from '@ipc-trace/ipc-logger';
import { attempt } from '../../host/wrap';

type Environment = Readonly<Record<string, string | undefined>>;

const CONTAINER = /[\\/]lib[\\/]ProcessContainer(?:Fork)?\.js$/;

/**
 * The variables of an app that pm2 starts with these arguments, or undefined for any other process.
 * In cluster mode those of the ecosystem file come as one JSON text, which pm2 unpacks only after the preloads.
 */
export function pm2Environment(args: readonly string[], env: Environment): Environment | undefined {
  if (!args.some((arg) => CONTAINER.test(arg))) return undefined;
  const packed = attempt(() => Object.entries(parseJson(env.pm2_env ?? '{}') as object)) ?? [];
  const variables = packed.filter(([, value]) => typeof value !== 'object');
  return { ...env, ...Object.fromEntries(variables.map(([name, value]) => [name, String(value)])) };
}
