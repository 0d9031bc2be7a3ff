import { type BuiltIn, answer, requestOrEvent, textAt } from './decoder';

export const proxyCom: BuiltIn = {
  name: 'proxy-com',
  keys: ['uuid'],
  decode(message) {
    const id = textAt(message, 'uuid');
    const type = message.type;
    if (type === 'resolved' || type === 'rejected') return answer(id, type === 'rejected', true);
    return id === undefined ? undefined : requestOrEvent(textAt(message, 'propertyToCall'), id);
  },
};
