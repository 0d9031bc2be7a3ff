// Observes two things that Egg reports only to its own loggers: a failed listener, and the file that causes a reload.
import { actionText, at, isObject } from '@ipc-trace/ipc-logger';
import type { ProcessFacts } from '../../facts';
import { type Remover, attempt, removerOf, watchGetter, wrap } from '../../host/wrap';

const RELOAD = /^\[agent:development\] reload worker because (.+) \w+$/;

/** `prototype` is the common prototype of Egg's application and agent. */
export function watchLoggers(prototype: object, facts: ProcessFacts, isAgent: boolean): Remover {
  const removers: Remover[] = [];
  let isActive = true;

  /** Egg creates a logger on first use. Reading the getter earlier would open the logger's file. */
  function watch(getter: string, method: string, onLine: (first: unknown) => void): void {
    let known: unknown;
    watchGetter(prototype, getter, (logger) => {
      if (logger === known || !isActive || !isObject(logger)) return;
      known = logger;
      attempt(() => removers.push(wrap(logger, method, { before: ([first]) => onLine(first) })));
    });
  }

  watch('coreLogger', 'error', (error) => {
    if (at(error, 'name') !== 'MessageUnhandledRejectionError') return;
    facts.threw('listener-failed', at(error, 'cause'), { name: actionText(String(at(error, 'event'))) });
  });
  if (isAgent) {
    watch('logger', 'warn', (text) => {
      const file = typeof text === 'string' ? RELOAD.exec(text)?.[1] : undefined;
      if (file !== undefined) facts.event('restart-asked', { cause: 'file-change', detail: file.slice(-200) });
    });
  }
  return () => {
    isActive = false;
    removerOf(removers)();
  };
}
