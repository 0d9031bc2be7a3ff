import type { LoggedEvent, Trace } from '@ipc-trace/analysis';

/** The raw fields of an event. An error's message is exported only along with payloads. */
export function exportedTexts(trace: Trace, { texts }: LoggedEvent): LoggedEvent['texts'] {
  const hasPayloads = trace.texts !== undefined;
  return hasPayloads ? texts : Object.fromEntries(Object.entries(texts).filter(([field]) => field !== 'message'));
}
