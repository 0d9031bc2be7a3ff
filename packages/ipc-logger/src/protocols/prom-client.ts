import { at } from '../safe-read';
import { type Decoder, answer, idAt, requestOrEvent } from './decoder';

export const promClient: Decoder = {
  name: 'prom-client',
  keys: ['requestId'],
  decode(message) {
    const type = at(message, 'type');
    const id = idAt(message, 'requestId');
    if (type === 'prom-client:getMetricsReq') return requestOrEvent(type, id);
    return type === 'prom-client:getMetricsRes' ? answer(id, at(message, 'error') !== undefined) : undefined;
  },
};
