// Detects Egg's agent and app workers by their arguments.
import { parseJson } from '@ipc-trace/ipc-logger/builtin';
import type { Environment, Launch, StopLimit } from '../../host/launch';
import { attempt } from '../../host/wrap';

export const WORKER_SCRIPT: RegExp = /^(.*)[\\/](app|agent)_worker\.js$/;

const READY_ACTIONS = ['agent-start', 'app-start', 'listening', 'reuse-port-listening'];
const DEFAULT_CLOSE_MS = 5000;

/** The options that the master passes to each worker as the argument after its script. */
export function startOptionsIn(args: readonly string[]): { workers?: unknown; baseDir?: unknown } {
  const json = args[args.findIndex((arg) => WORKER_SCRIPT.test(arg)) + 1];
  return attempt(() => parseJson(json ?? '{}') as object) ?? {};
}

/** Another program may have a script of the same name, but does not give it these options. */
export function isStartedByEgg(args: readonly string[]): boolean {
  return typeof startOptionsIn(args).baseDir === 'string';
}

function stopLimitOf(role: Launch['role'], env: Environment): StopLimit {
  const own = `EGG_${role.toUpperCase()}_CLOSE_TIMEOUT`;
  const stopSetting = [own, 'EGG_MASTER_CLOSE_TIMEOUT'].find((name) => env[name]) ?? own;
  return { stopLimit: Number.parseInt(env[stopSetting] ?? '') || DEFAULT_CLOSE_MS, stopSetting };
}

export function eggLaunch(args: readonly string[], env: Environment): Launch | undefined {
  const role = args.map((arg) => WORKER_SCRIPT.exec(arg)?.[2]).find(Boolean) as Launch['role'] | undefined;
  if (role === undefined) return undefined;
  return {
    launcher: 'egg',
    role,
    wanted: role === 'agent' ? 1 : Number(startOptionsIn(args).workers) || undefined,
    isStillWanted: () => true,
    limit: stopLimitOf(role, env),
    isReadySignal: (action, isFromChild) => (isFromChild ? READY_ACTIONS.includes(action) : action === 'egg-ready'),
    hasRouter: true,
  };
}
