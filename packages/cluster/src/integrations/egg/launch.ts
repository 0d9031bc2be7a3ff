// Detects Egg's agent and app workers by their arguments.
import { parseJson } from '@ipc-trace/ipc-logger/builtin';
import type { EndedWorker, Environment, Launch, NoReplacement, StopLimit } from '../../host/launch';
import { attempt } from '../../host/wrap';

export const WORKER_SCRIPT: RegExp = /^(.*)[\\/](app|agent)_worker\.js$/;

const EGG_4_SCRIPT = /[\\/]dist(?:[\\/](?:esm|commonjs))?[\\/]\w+\.js$/;
const READY_ACTIONS = ['agent-start', 'app-start', 'listening', 'reuse-port-listening'];
const DEFAULT_CLOSE_MS = 5000;
/** Egg refuses the 60th refork in a minute. */
const MAX_REFORKS = 59;

/** The options that the master passes to each worker as the argument after its script. */
export function startOptionsIn(args: readonly string[]): { workers?: unknown; baseDir?: unknown; env?: unknown } {
  const json = args[args.findIndex((arg) => WORKER_SCRIPT.test(arg)) + 1];
  return attempt(() => parseJson(json ?? '{}') as object) ?? {};
}

/** Another program may have a script of the same name, but does not give it these options. */
export function isStartedByEgg(args: readonly string[]): boolean {
  return typeof startOptionsIn(args).baseDir === 'string';
}

/** Egg 4, whose scripts are in `dist`, has a second limit inside the worker. The lower one applies. */
function stopLimitOf(role: Launch['role'], script: string, env: Environment): StopLimit {
  const own = `EGG_${role.toUpperCase()}_CLOSE_TIMEOUT`;
  const settings = [[own, 'EGG_MASTER_CLOSE_TIMEOUT'].find((name) => env[name]) ?? own];
  if (EGG_4_SCRIPT.test(script)) settings.push('GRACEFUL_TIMEOUT');
  const limitOf = (name: string): number => Number.parseInt(env[name] ?? '') || DEFAULT_CLOSE_MS;
  const stopLimit = Math.min(...settings.map(limitOf));
  return { stopLimit, stopSetting: settings.filter((name) => limitOf(name) === stopLimit).join() };
}

/** Decided as Egg's master does it, which is not always what the application's `config.env` says. */
function isProduction(args: readonly string[], env: Environment): boolean {
  const serverEnv = startOptionsIn(args).env || env.EGG_SERVER_ENV;
  return serverEnv ? serverEnv !== 'local' && serverEnv !== 'unittest' : env.NODE_ENV === 'production';
}

function whyNotReforked(isDevelopment: boolean, { wasReady, recentRestarts }: EndedWorker): NoReplacement | undefined {
  if (isDevelopment) return { reason: 'development' };
  if (!wasReady) return { reason: 'failed-start' };
  return recentRestarts >= MAX_REFORKS ? { reason: 'refork-limit' } : undefined;
}

export function eggLaunch(args: readonly string[], env: Environment): Launch | undefined {
  const script = args.find((arg) => WORKER_SCRIPT.test(arg)) ?? '';
  const role = WORKER_SCRIPT.exec(script)?.[2] as Launch['role'] | undefined;
  if (role === undefined) return undefined;
  const { workers, baseDir } = startOptionsIn(args);
  const isDevelopment = !isProduction(args, env);
  return {
    launcher: 'egg',
    role,
    isDevelopment,
    program: typeof baseDir === 'string' ? baseDir : undefined,
    wanted: role === 'agent' ? 1 : Number(workers) || undefined,
    isStillWanted: () => true,
    whyNotReplaced: (worker) => (role === 'app' ? whyNotReforked(isDevelopment, worker) : undefined),
    limit: stopLimitOf(role, script, env),
    isReadySignal: (action, isFromChild) => (isFromChild ? READY_ACTIONS.includes(action) : action === 'egg-ready'),
    hasRouter: true,
  };
}
