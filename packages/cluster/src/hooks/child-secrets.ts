// A parent logs its child's messages too, so it has to know the child's secrets.
import { builtin, learnSecrets } from '@ipc-trace/ipc-logger';
import { resolve, statOf, textOf } from '../host/builtins';
import type { Environment } from '../host/launch';
import { type Remover, attempt, removerOf } from '../host/wrap';

const MAX_FILE_BYTES = 256 * 1024;

/** What dotenv and the like would load. In Egg only the workers run the code that loads it, and not the master. */
function envFileNames({ NODE_ENV, EGG_SERVER_ENV, DOTENV_CONFIG_PATH }: Environment): string[] {
  const stages = [NODE_ENV, EGG_SERVER_ENV].flatMap((stage) => (stage ? [`.env.${stage}`, `.env.${stage}.local`] : []));
  return ['.env', '.env.local', ...stages, ...(DOTENV_CONFIG_PATH ? [DOTENV_CONFIG_PATH] : [])];
}

function readEnvFile(path: string): Environment {
  const stats = statOf(path);
  // It may be a pipe of a password manager's, which a read would wait for.
  const isReadable = stats.isFile() && stats.size <= MAX_FILE_BYTES;
  return isReadable ? (builtin('node:util').parseEnv(textOf(path) ?? '') as Environment) : {};
}

/** Call the result when the child has ended, or a parent of many jobs would keep all of their secrets. */
export function learnChildSecrets(env: Environment, folder: string): Remover {
  const files = envFileNames(env).map((name) => attempt(() => readEnvFile(resolve(folder, name))) ?? {});
  return removerOf([env, ...files].map(learnSecrets));
}
