// A message that is a plain string is its own action. Unless it looks like a name, it is treated as a payload.
import type { RewriteLine } from '@ipc-trace/analysis';
import { FREE_TEXT, type IpcLine, NO_ACTION, OTHER_ACTIONS, TAG, isIdentifier } from '@ipc-trace/ipc-logger';

/** In a `hidden` event about these, `name` is an error or an address. */
const NOT_ACTIONS = ['uncaught', 'start-failed', 'listen-failed'];

/** The lists of a heartbeat whose entries end in an action. */
const CELLS_BEFORE_ACTION: Record<string, RegExp | undefined> = {
  queues: /^(?:[^:]*(?::|$)){3}/,
  listeners: /^[^:]*:?/,
};

/** Replaces free text with `(text)`, as `DATA=shape` does, before anything is derived from the lines. */
export function hideFreeText(): RewriteLine {
  /** The actions that were seen with a payload or as a call, and so are not plain strings. */
  const names = new Set([NO_ACTION, OTHER_ACTIONS]);
  const isFreeText = (action = ''): boolean => action !== '' && !names.has(action) && !isIdentifier(action);

  function inMessage({ action = '', data, fields }: IpcLine, text: string): string {
    if (data !== undefined || fields.proto !== undefined || fields.seq !== undefined) names.add(action);
    return isFreeText(action) ? text.replace(` action=${action}`, ` action=${FREE_TEXT}`) : text;
  }

  function inEvent({ fields }: IpcLine, text: string): string {
    if (NOT_ACTIONS.includes(fields.what ?? '')) return text;
    return text.replace(/ (name|last|listener|queues|listeners)=(\S*)/g, (whole, key: string, value: string) => {
      const cells = CELLS_BEFORE_ACTION[key];
      if (!cells) return isFreeText(fields[key]) ? ` ${key}=${FREE_TEXT}` : whole;
      const entries = value.split(',').map((entry) => {
        const [before = ''] = cells.exec(entry) ?? [];
        return isFreeText(entry.slice(before.length)) ? before + FREE_TEXT : entry;
      });
      return ` ${key}=${entries.join()}`;
    });
  }

  return (line, text) => {
    const start = text.lastIndexOf(TAG);
    return text.slice(0, start) + (line.event === undefined ? inMessage : inEvent)(line, text.slice(start));
  };
}
