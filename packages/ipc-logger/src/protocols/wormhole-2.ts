import { at } from '../safe-read';
import { type Decoder, answer, idAt, isListAt, requestOrEvent, textAt } from './decoder';

export const wormhole2: Decoder = {
  name: 'wormhole-2',
  keys: ['cmd'],
  decode(message) {
    const command = at(message, 'cmd');
    if (command === 'command-result') return answer(idAt(message, 'resId'), at(message, 'ok') === false);
    if (command === 'call-command') return requestOrEvent(textAt(message, 'data', 'name'), idAt(message, 'reqId'));
    // Version 1 writes its events the same way.
    const isEvent = command === 'event' && isListAt(at(message, 'data'), 'args');
    return isEvent ? requestOrEvent(textAt(message, 'data', 'name'), undefined) : undefined;
  },
};
