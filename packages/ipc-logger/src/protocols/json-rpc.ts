import { type BuiltIn, answer, idAt, requestOrEvent, textAt } from './decoder';

export const jsonRpc: BuiltIn = {
  name: 'json-rpc',
  keys: ['jsonrpc'],
  decode(message) {
    if (message.jsonrpc !== '2.0') return undefined;
    const id = idAt(message, 'id');
    const method = textAt(message, 'method');
    if (method !== undefined) return requestOrEvent(method, id);
    // A request that could not be read is answered without an id.
    return answer(id, message.error) ?? { kind: 'event', name: '(error)' };
  },
};
