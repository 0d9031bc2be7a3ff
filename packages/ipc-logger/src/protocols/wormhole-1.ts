import { type BuiltIn, answer, idAt, requestOrEvent, textAt } from './decoder';

export const wormhole1: BuiltIn = {
  name: 'wormhole-1',
  keys: ['cmd', 'requestId'],
  decode(message) {
    const command = message.cmd;
    if (command === 'call_command') return requestOrEvent(textAt(message, 'data', 'name'), idAt(message, 'id'));
    const status = message.status;
    if (command !== undefined || (status !== 'ok' && status !== 'error')) return undefined;
    return answer(idAt(message, 'requestId'), status === 'error', true);
  },
};
