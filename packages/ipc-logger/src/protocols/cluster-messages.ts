import { at, isObject } from '../safe-read';
import { type BuiltIn, answer, idAt, requestOrEvent, textAt } from './decoder';

// The envelope's key is configurable, so it is recognized by being the first key and by its content.
export const clusterMessages: BuiltIn = {
  name: 'cluster-messages',
  decode(message) {
    const keys = Object.keys(message);
    if (keys.length > 2 || (keys.length === 2 && keys[0] !== 'data' && keys[1] !== 'data')) return undefined;
    const key = (keys[0] === 'data' ? keys[1] : keys[0]) ?? '';
    const meta = message[key];
    if (!isObject(meta)) return undefined;
    const id = idAt(message, key, 'id');
    const name = textAt(message, key, 'eventName');
    if (name === undefined) return keys.length === 1 ? answer(id, false, true) : undefined;
    if (at(meta, 'workerid') !== undefined) return requestOrEvent(name, id);
    if (at(meta, 'fromMaster') !== true) return undefined;
    // A worker's reply repeats eventName and fromMaster. Without a result, only the order distinguishes it from the
    // request.
    if (at(meta, 'response') !== undefined) return answer(id, false);
    return keys.length === 1 && id !== undefined ? { kind: 'turn', name, id } : requestOrEvent(name, id);
  },
};
