// A parent logs its child's messages too, so it has to know the child's secrets.
import { learnSecrets, parseEnvFile } from '@ipc-trace/ipc-logger';
import { entryAt, resolve, statOf, textOf } from '../host/builtins';
import type { Environment } from '../host/launch';
import { type Remover, attempt, removerOf } from '../host/wrap';

/** Node's flags, and the argument of `-r dotenv/config`. */
const FILE_ARGUMENT = /^(?:--env-file(?:-if-exists)?|dotenv_config_path)(?:=(.+))?$/;

/** The files that dotenv and similar libraries would load. In Egg, only the workers load them, and not the master. */
function envFileNames(env: Environment, args: readonly string[]): string[] {
  const stages = [env.NODE_ENV, env.EGG_SERVER_ENV].flatMap((stage) =>
    stage ? [`.env.${stage}`, `.env.${stage}.local`] : [],
  );
  const named = args.map((arg, index) =>
    FILE_ARGUMENT.test(arg) ? (FILE_ARGUMENT.exec(arg)?.[1] ?? args[index + 1]) : '',
  );
  return ['.env', '.env.local', ...stages, env.DOTENV_CONFIG_PATH, env.DOTENV_PATH, ...named].flatMap(
    (name) => name || [],
  );
}

function readEnvFile(path: string): Environment {
  // A password manager may provide the file as a named pipe, and reading that would block.
  return entryAt(path) && statOf(path).isFile() ? parseEnvFile(textOf(path) ?? '') : {};
}

/** Call the returned function when the child has exited, or a parent of many jobs would keep all their secrets. */
export function learnChildSecrets(env: Environment, args: readonly string[], folder: string): Remover {
  const files = envFileNames(env, args).map((name) => attempt(() => readEnvFile(resolve(folder, name))) ?? {});
  return removerOf([env, ...files].map(learnSecrets));
}
