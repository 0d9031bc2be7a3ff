// Copies the environment. Each read of `process.env` scans all variables, which is slow when Kubernetes sets thousands.
import { IS_THREAD, textOf } from './builtins';
import type { Environment } from './launch';

const MANY_VARIABLES = 256;
/** Another preload may have changed a variable since the start, and the tracer's settings have to be current. */
const SETTING = /^(?:EGG_|IPC_TRACE_|TMPDIR$|TEMP$)/;

/** From `NAME=value` texts. */
export function parseEnvPairs(pairs: readonly string[]): Environment {
  const env: Record<string, string> = Object.create(null);
  for (const pair of pairs) {
    const equals = pair.indexOf('=');
    if (equals > 0) env[pair.slice(0, equals)] = pair.slice(equals + 1);
  }
  return env;
}

/** In a large environment, a variable other than a setting may have the value with which the process started. */
export function copyEnvironment(): Environment {
  const names = Object.getOwnPropertyNames(process.env);
  // A thread has its own copy, which is quick to read.
  const isLarge = names.length > MANY_VARIABLES && !IS_THREAD;
  const atStart = parseEnvPairs((isLarge && textOf('/proc/self/environ')?.split('\0')) || []);
  const env: Record<string, string | undefined> = Object.create(null);
  for (const name of names) env[name] = (SETTING.test(name) ? undefined : atStart[name]) ?? process.env[name];
  return env;
}
