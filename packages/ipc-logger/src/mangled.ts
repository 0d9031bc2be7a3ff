import { types } from './builtin';
import { isObject, isOpaque, ownValue } from './safe-read';
import { isSecretName } from './secrets/names';

const MAX_VISITS = 500;
const MAX_DEPTH = 12;

/** The type and the path of a value that JSON does not preserve. */
export interface Mangled {
  type: 'Map' | 'Set' | 'Error';
  path: string;
}

/** Finds the first Map, Set or Error, whose content JSON drops. */
export function findMangled(message: unknown): Mangled | undefined {
  let visits = 0;

  function visit(value: unknown, depth: number): Mangled | undefined {
    if (!isObject(value) || depth > MAX_DEPTH || isOpaque(value) || ArrayBuffer.isView(value)) return undefined;
    if (Object.getPrototypeOf(value) !== Object.prototype && !Array.isArray(value)) {
      if (types.isMap(value)) return { type: 'Map', path: '' };
      if (types.isSet(value)) return { type: 'Set', path: '' };
      const keepsMessage = Object.getOwnPropertyDescriptor(value, 'message')?.enumerable;
      if (types.isNativeError(value) && !keepsMessage) return { type: 'Error', path: '' };
    }
    for (const key of Array.isArray(value) ? Array.prototype.keys.call(value) : Object.keys(value)) {
      if (++visits > MAX_VISITS) break;
      const found = visit(ownValue(value, key), depth + 1);
      if (!found) continue;
      const step = typeof key === 'number' ? `[${key}]` : `.${key}`;
      // The keys below a secret are part of it.
      return { type: found.type, path: isSecretName(String(key)) ? step : step + found.path };
    }
    return undefined;
  }

  const found = visit(message, 0);
  return found && { type: found.type, path: found.path.replace(/^\./, '') || '(message)' };
}
