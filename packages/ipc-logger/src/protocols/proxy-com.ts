import { at } from '../safe-read';
import { type Decoder, answer, requestOrEvent, textAt } from './decoder';

export const proxyCom: Decoder = {
  name: 'proxy-com',
  keys: ['uuid'],
  decode(message) {
    const id = textAt(message, 'uuid');
    const type = at(message, 'type');
    if (type === 'resolved' || type === 'rejected') return answer(id, type === 'rejected', true);
    return id === undefined ? undefined : requestOrEvent(textAt(message, 'propertyToCall'), id);
  },
};
