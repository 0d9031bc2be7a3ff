import { builtin } from '@ipc-trace/ipc-logger';
import type { Scope } from '../../hooks/scope';
import { join } from '../../host/builtins';
import { callers } from '../../host/call-stack';
import type { Launch } from '../../host/launch';
import { type Remover, attempt, removerOf, wrap } from '../../host/wrap';
import type { Integration } from '../integration';
import { type AppState, isWanted, whyNotRestarted } from './app-state';
import { CONTAINER_SCRIPT } from './launch';
import { restartCauseOf } from './restart-cause';

/** pm2's name for the daemon's state. */
interface God {
  clusters_db: Record<string, { pm2_env?: AppState } | undefined>;
  killProcess?: unknown;
}

function loadedGod(args: readonly string[]): God | undefined {
  const file = join(args.map((arg) => CONTAINER_SCRIPT.exec(arg)?.[1]).find(Boolean) ?? '', 'God.js');
  const god = builtin('node:module').createRequire(file).cache[file]?.exports as God | undefined;
  return god?.clusters_db && god;
}

/** Hooks into pm2's daemon, to see which apps should run and why it restarts them. */
export class Pm2Daemon implements Integration {
  readonly #scope: Scope;
  readonly #removers: Remover[] = [];
  /** The ids of the processes whose next restart has a logged cause already. */
  readonly #explained = new Set<string>();
  #god: God | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  readonly remove = removerOf(this.#removers);

  forks(launch: Launch, args: readonly string[]): void {
    const god = (this.#god ??= attempt(() => this.#hook(loadedGod(args))));
    const app = (): AppState | undefined => god?.clusters_db[launch.slotId ?? '']?.pm2_env;
    if (god) launch.isStillWanted = () => isWanted(app());
    launch.whyNotReplaced = () => whyNotRestarted(app());
    // Only pm2 numbers its apps.
    const isPm2 = launch.slotId !== undefined;
    if (isPm2 && typeof god?.killProcess !== 'function') this.#scope.facts.hookMissing('pm2-daemon');
  }

  #hook(god: God | undefined): God | undefined {
    if (!god) return undefined;
    const before = ([pid, app]: unknown[]): void => this.#stops(pid, app as AppState);
    this.#removers.push(
      wrap(god, 'killProcess', { before }),
      wrap(console, 'log', { before: (args) => this.#logs(god, args) }),
    );
    return god;
  }

  #stops(pid: unknown, app: AppState): void {
    const cause = restartCauseOf(app, callers());
    const hasLoggedCause = this.#explained.delete(String(app.pm_id).replace('_old_', ''));
    if (cause && !hasLoggedCause) this.#scope.facts.event('restart-asked', { cause, app: app.name });
    if (app.shutdown_with_message || process.env.PM2_KILL_USE_MESSAGE)
      this.#scope.channelOf(pid)?.event('stop-asked', { how: 'message' });
  }

  /** pm2 gives these two reasons for a restart only in its own log. */
  #logs(god: God, [template, ...values]: unknown[]): void {
    if (typeof template !== 'string') return;
    const { facts } = this.#scope;
    if (template.startsWith('Change detected on path %s for app %s')) {
      for (const [id, entry] of Object.entries(god.clusters_db))
        if (entry?.pm2_env?.name === values[1]) this.#explained.add(id);
      facts.event('restart-asked', { cause: 'file-change', app: String(values[1]), detail: String(values[0]) });
    }
    if (template.includes('restarted because it exceeds --max-memory-restart')) {
      this.#explained.add(String(values[0]));
      const [used, limit] = values.slice(1).map((bytes) => Math.round(Number(bytes) / 2 ** 20));
      const detail = `${used} MiB with max_memory_restart at ${limit} MiB`;
      facts.event('restart-asked', {
        cause: 'memory-limit',
        app: god.clusters_db[String(values[0])]?.pm2_env?.name,
        detail,
      });
    }
  }
}
