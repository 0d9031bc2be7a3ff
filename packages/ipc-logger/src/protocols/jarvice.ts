import { type BuiltIn, answer, idAt, requestOrEvent, textAt } from './decoder';

export const jarvice: BuiltIn = {
  name: 'jarvice',
  keys: ['JARVICE_MESSAGE'],
  decode(message) {
    const type = textAt(message, 'type');
    const id = idAt(message, 'payload', 'id');
    if (type === 'REQUEST') return requestOrEvent(textAt(message, 'payload', 'method'), id);
    if (type === 'RESPONSE') return answer(id, (textAt(message, 'payload', 'code') ?? 'OK') !== 'OK');
    if (type === 'SUBSCRIBE') return { kind: 'event', name: textAt(message, 'payload', 'topic'), id };
    return type === 'PUSH' ? { kind: 'event', id } : requestOrEvent(type, undefined);
  },
};
