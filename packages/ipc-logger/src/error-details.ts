// What a thrown error says about its cause. Each detail is checked for its form, since any property may hold a secret.
import type { ValuesOf } from './events/field-types';
import type { ERROR_DETAILS } from './events/shared-fields';
import { at, errorCode, inheritedValue, isObject } from './safe-read';
import { hasRandomToken } from './secrets/randomness';
import { maskedText } from './text';

/** `fetch` wraps an AggregateError, which wraps the error of each address. */
const MAX_DEPTH = 4;
/** After `spawn` comes the command. */
const SYSCALL = /^[a-z][a-zA-Z_]{1,30}(?= |$)/;
const SOCKET_CALLS = ['connect', 'listen', 'bind', 'send', 'getaddrinfo'];
const HOST_OR_PATH = /^(?:[\w.-]{1,253}|[\da-f:.]{2,45}(?:%\w+)?|[\w./-]{1,200})$/i;
/** Egg puts the file that it was loading before Node's message. */
const MISSING_MODULE = /(?:^|, error: )Cannot find (?:module|package) '([\p{L}\d_@#~+./\\: -]{1,200})'/u;

/** The fields of an event that tell more about an error than its class. */
export type ErrorDetails = Partial<ValuesOf<typeof ERROR_DETAILS>>;

function textAt(error: object, key: string): string | undefined {
  const value = inheritedValue(error, key);
  return typeof value === 'string' ? value : undefined;
}

function addressOf(error: object): string | undefined {
  const host = textAt(error, 'address') ?? textAt(error, 'hostname') ?? '';
  // A URL that was parsed wrongly may leave its password in place of the host.
  if (!HOST_OR_PATH.test(host) || (!host.includes('/') && hasRandomToken(host))) return undefined;
  const port = inheritedValue(error, 'port');
  return maskedText(typeof port === 'number' && port >= 0 ? `${host}:${port}` : host);
}

function ownDetails(error: object): ErrorDetails | undefined {
  const code = errorCode(error);
  const [syscall] = SYSCALL.exec(textAt(error, 'syscall') ?? '') ?? [];
  if (code && syscall) return { syscall, address: SOCKET_CALLS.includes(syscall) ? addressOf(error) : undefined };
  const name = code?.endsWith('MODULE_NOT_FOUND') && MISSING_MODULE.exec(textAt(error, 'message') ?? '')?.[1];
  return name ? { module: maskedText(name) } : undefined;
}

/** The error, and those that it wraps. */
export function withCauses(thrown: unknown): object[] {
  const errors: object[] = [];
  for (let error = thrown; errors.length < MAX_DEPTH && isObject(error);) {
    errors.push(error);
    error = inheritedValue(error, 'cause') ?? at(inheritedValue(error, 'errors'), 0);
  }
  return errors;
}

/** The details of the error itself, or else those of the first error that it wraps. */
export function errorDetails(thrown: unknown): ErrorDetails {
  for (const error of withCauses(thrown)) {
    const details = ownDetails(error);
    const code = errorCode(error);
    if (details) return { ...details, causeCode: code === errorCode(thrown) ? undefined : code };
  }
  return {};
}

/** The message, masked like a string in a payload. */
export function errorMessage(thrown: unknown): string | undefined {
  const message = isObject(thrown) ? textAt(thrown, 'message') : thrown;
  return typeof message === 'string' && message !== '' ? maskedText(message) : undefined;
}
