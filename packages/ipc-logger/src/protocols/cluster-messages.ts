import { at, isObject, ownValue } from '../safe-read';
import { type Decoder, answer, idAt, requestOrEvent, textAt } from './decoder';

// The envelope's key is configurable, so it is known by its place (first) and by what it holds.
export const clusterMessages: Decoder = {
  name: 'cluster-messages',
  decode(message) {
    const keys = Object.keys(message as object);
    if (keys.length > 2 || (keys.length === 2 && keys[0] !== 'data' && keys[1] !== 'data')) return undefined;
    const meta = ownValue(message as object, (keys[0] === 'data' ? keys[1] : keys[0]) ?? '');
    if (!isObject(meta)) return undefined;
    const id = idAt(meta, 'id');
    const name = textAt(meta, 'eventName');
    if (name === undefined) return keys.length === 1 ? answer(id, false, true) : undefined;
    if (at(meta, 'workerid') !== undefined) return requestOrEvent(name, id);
    if (at(meta, 'fromMaster') !== true) return undefined;
    // A worker's reply repeats eventName and fromMaster. Without a result, only its turn tells it from the request.
    if (at(meta, 'response') !== undefined) return answer(id, false);
    return keys.length === 1 && id !== undefined ? { kind: 'turn', name, id } : requestOrEvent(name, id);
  },
};
