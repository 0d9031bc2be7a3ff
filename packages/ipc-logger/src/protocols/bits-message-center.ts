import { at } from '../safe-read';
import { type BuiltIn, answer, idAt, isListAt, requestOrEvent, textAt } from './decoder';

export const bitsMessageCenter: BuiltIn = {
  name: 'bits-message-center',
  keys: ['event'],
  decode(message) {
    const type = message.type;
    if (type === 'response') {
      const id = idAt(message, 'responseId');
      // The primary packs the id and the error into params.
      const call =
        id === undefined ? answer(idAt(message, 'params', 0), at(message, 'params', 1)) : answer(id, message.err);
      return call && { ...call, name: textAt(message, 'event') };
    }
    if ((type !== 'request' && type !== 'event') || !isListAt(message, 'params')) return undefined;
    const id = type === 'request' ? (idAt(message, 'requestId') ?? idAt(message, 'params', 0)) : undefined;
    return requestOrEvent(textAt(message, 'event'), id);
  },
};
