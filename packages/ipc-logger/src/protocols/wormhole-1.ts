import { at } from '../safe-read';
import { type Decoder, answer, idAt, requestOrEvent, textAt } from './decoder';

export const wormhole1: Decoder = {
  name: 'wormhole-1',
  keys: ['cmd', 'requestId'],
  decode(message) {
    const command = at(message, 'cmd');
    if (command === 'call_command') return requestOrEvent(textAt(message, 'data', 'name'), idAt(message, 'id'));
    const status = at(message, 'status');
    if (command !== undefined || (status !== 'ok' && status !== 'error')) return undefined;
    return answer(idAt(message, 'requestId'), status === 'error', true);
  },
};
