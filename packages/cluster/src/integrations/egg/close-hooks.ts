// Detects whether the application has close hooks of its own. Egg always has some, whose loss hardly matters.
import { isOwnCode } from '@ipc-trace/ipc-logger';
import type { ProcessFacts } from '../../facts';
import { TRACER_FILE } from '../../host/builtins';
import { callers } from '../../host/call-stack';
import { type Remover, removerOf, wrap } from '../../host/wrap';

/** Egg 4 passes the file of a boot class. Before that, only the name shows that the hook is the method of one. */
function isOwnHook(hook: unknown, bootFile: unknown): boolean {
  if (typeof bootFile === 'string') return isOwnCode({ file: bootFile });
  const isMethod = typeof hook === 'function' && hook.name === 'bound beforeClose';
  return isMethod || callers().some((caller) => caller.file !== TRACER_FILE && isOwnCode(caller));
}

/** `prototype` is that of Egg's application and agent, which call `ready` before they load any of the app's code. */
export function watchCloseHooks(prototype: object, facts: ProcessFacts): Remover {
  let closeHooks = false;

  function registers([hook, bootFile]: unknown[]): void {
    if (closeHooks || !isOwnHook(hook, bootFile)) return;
    closeHooks = true;
    facts.state.startup.whenComplete(() => facts.event('close-hooks'));
  }

  const stopSearching = wrap(prototype, 'ready', {
    before(_, application) {
      stopSearching();
      removers.push(
        wrap((application as { lifecycle: object }).lifecycle, 'registerBeforeClose', { before: registers }),
      );
    },
  });
  const removers = [stopSearching, facts.addMonitor('egg-close-hooks', { heartbeat: () => ({ closeHooks }) })];
  return removerOf(removers);
}
