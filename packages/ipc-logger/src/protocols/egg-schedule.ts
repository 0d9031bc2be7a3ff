// The agent sends each run of a task through the master, and the worker sends it back with its outcome.
import { EGG_SCHEDULE } from '../known-actions';
import { at } from '../safe-read';
import { type BuiltIn, idAt, textAt } from './decoder';

const ABSOLUTE_PATH = /^(?:file:|[A-Z]:)?[/\\]/;
/** A task is named by its path in the app, or by its plugin and path, or else by its directory and file. */
const TASK_NAMES = [/.*\/node_modules\/(.+)$/, /.*\/(app\/schedule\/.+)$/, /([^/]*\/[^/]*)$/];

export function taskName(file: string): string {
  const path = file.slice(-300).replaceAll('\\', '/');
  return TASK_NAMES.map((pattern) => pattern.exec(path)?.[1]).find(Boolean) ?? path;
}

export const eggSchedule: BuiltIn = {
  name: EGG_SCHEDULE,
  decode(message) {
    const file = textAt(message, 'data', 'key');
    if (file === undefined || !ABSOLUTE_PATH.test(file)) return undefined;
    const success = at(message.data, 'success');
    const kind = success === undefined ? 'request' : success ? 'reply' : 'error';
    return { kind, id: idAt(message, 'data', 'id'), subject: taskName(file) };
  },
};
