import { type BuiltIn, answer, idAt, isListAt, requestOrEvent, textAt } from './decoder';

export const wormhole2: BuiltIn = {
  name: 'wormhole-2',
  keys: ['cmd'],
  decode(message) {
    const command = message.cmd;
    if (command === 'command-result') return answer(idAt(message, 'resId'), message.ok === false);
    if (command === 'call-command') return requestOrEvent(textAt(message, 'data', 'name'), idAt(message, 'reqId'));
    // Version 1 writes its events the same way.
    const isEvent = command === 'event' && isListAt(message, 'data', 'args');
    return isEvent ? requestOrEvent(textAt(message, 'data', 'name'), undefined) : undefined;
  },
};
