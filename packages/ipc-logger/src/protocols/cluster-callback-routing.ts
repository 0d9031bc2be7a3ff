import { at } from '../safe-read';
import { type BuiltIn, answer, isListAt, requestOrEvent, textAt } from './decoder';

export const clusterCallbackRouting: BuiltIn = {
  name: 'cluster-callback-routing',
  keys: ['load'],
  decode(message) {
    const id = textAt(message, 'key');
    if (id === undefined || !isListAt(message, 'load')) return undefined;
    const path = textAt(message, 'path');
    return path === undefined ? answer(id, at(message, 'load', 0, '__error__'), true) : requestOrEvent(path, id);
  },
};
