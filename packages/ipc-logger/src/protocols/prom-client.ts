import { type BuiltIn, answer, idAt, requestOrEvent } from './decoder';

export const promClient: BuiltIn = {
  name: 'prom-client',
  keys: ['requestId'],
  decode(message) {
    const type = message.type;
    const id = idAt(message, 'requestId');
    if (type === 'prom-client:getMetricsReq') return requestOrEvent(type, id);
    return type === 'prom-client:getMetricsRes' ? answer(id, message.error !== undefined) : undefined;
  },
};
