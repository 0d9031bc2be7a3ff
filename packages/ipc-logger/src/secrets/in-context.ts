// Judges a value by its context: pairs, wrappers, argument lists, keys and TLS options.
import { isObject, isProxy, ownValue } from '../safe-read';
import { isAlwaysSecret, isHarmless, isLookupKey, isSecretName, secrecyOf, wordsOf } from './names';
import {
  COMMAND_NAMES,
  NOT_ONE_TIME_WORDS,
  ONE_TIME_WORDS,
  PAIR_NAMES,
  SECRET_TYPES,
  TEST_COUNT_KEYS,
  WRAPPER_FLAGS,
  WRAPPER_MARKS,
  WRAPPER_TYPE_KEYS,
} from './rules';

const MAX_NAME = 48;
const MAX_LISTED_KEYS = 256;
const MAX_NEIGHBOURS = 20;
const STORAGE_KEYS = ['Bucket', 'bucket', 'TableName', 'partition'];
const SHORT_CODE = /^(?=.*\d)[\da-z]{3,5}[ -]?[\da-z]{1,5}$/i;
const MAX_QUERY = 2000;
const SHORT_OPTIONS: Record<string, RegExp | undefined> = {
  '-p': /(?:^|[/ ])(?:mysql\w*|mariadb[\w-]*|mongo\w*|sshpass|docker)$/,
  '-a': /(?:redis|valkey)-cli$/,
  '-u': /curl$/,
  '-P': /sqlcmd$|mosquitto_[ps]ub$/,
  '-w': /ldap\w+$/,
};
/** All arguments of these commands are credentials. */
const SIGN_IN = /^(?:auth|authenticate|log[io]n|sign-?in|acl|\w*password)$/i;

/** The resource name of a secret in the secret managers of Azure and Google. */
const SECRET_RESOURCE = /(?:vault\.azure\.net|^projects\/[^/]+)\/secrets\//;

function isSecretType(type: unknown): boolean {
  return typeof type === 'string' && type.length < 20 && SECRET_TYPES.includes(type.toLowerCase().replace(/[_-]/g, ''));
}

/** Each key, with the test of whether its value declares the object's content secret. */
const WRAPPER_KEYS: (readonly [string, (value: unknown) => boolean])[] = [
  ...WRAPPER_TYPE_KEYS.map((key) => [key, isSecretType] as const),
  ...WRAPPER_FLAGS.map((key) => [key, (value: unknown) => value === true] as const),
  ...WRAPPER_MARKS.map((key) => [key, () => true] as const),
  ...['id', 'name'].map(
    (key) => [key, (value: unknown) => typeof value === 'string' && SECRET_RESOURCE.test(value.slice(0, 200))] as const,
  ),
];

/** A name, or a path such as `user.password`, `/password` or `['user', 'password']`. */
function isSecretLabel(label: unknown): boolean {
  if (typeof label !== 'string' || label.length > MAX_NAME || !/^[a-zA-Z_./-][\w./[\]-]*$/.test(label)) return false;
  return isSecretName(label) || (label[0] === '-' && secrecyOf(label) === 'key');
}

function lastOf(value: unknown): unknown {
  return !isProxy(value) && Array.isArray(value) ? ownValue(value, value.length - 1) : value;
}

/** Whether the object is a name and value pair whose name is secret. */
export function isSecretPair(object: object): boolean {
  // Lists of cookies give each one's own name.
  if (Object.hasOwn(object, 'httpOnly')) return true;
  return PAIR_NAMES.some((key) => key in object && isSecretLabel(lastOf(ownValue(object, key))));
}

/** Whether an object says that its content is secret, as a Kubernetes Secret and a sensitive Terraform output do. */
export function isSecretWrapper(object: object): boolean {
  return WRAPPER_KEYS.some(([key, declares]) => key in object && declares(ownValue(object, key)));
}

/** Judges a value under the key `code`. `subject` has the action and the parent key of `object`. */
export function isOneTimeCode(object: object, value: unknown, subject: string): boolean {
  const isShort = typeof value === 'string' && SHORT_CODE.test(value.slice(0, 12));
  if (!isShort && !(Number.isInteger(value) && (value as number) >= 1000)) return false;
  const besides = Object.keys(object).slice(0, MAX_NEIGHBOURS).flatMap(wordsOf);
  if (besides.some((word) => NOT_ONE_TIME_WORDS.includes(word))) return false;
  return [...besides, ...wordsOf(subject.slice(0, MAX_QUERY))].some((word) => ONE_TIME_WORDS.includes(word));
}

/** The command or query that a list of arguments belongs to, from a sibling property. */
export function commandsOf(owner: unknown): string[] {
  if (!isObject(owner)) return [];
  return COMMAND_NAMES.map((key) => ownValue(owner, key)).filter((value) => typeof value === 'string');
}

export function takesSecrets(command: string): boolean {
  if (command.length <= MAX_NAME && SIGN_IN.test(command)) return true;
  const query = command.slice(0, MAX_QUERY);
  return (
    /^\s*(?:select|insert|update|delete|replace|alter|create)\s/i.test(query) && query.split(/\W+/).some(isSecretColumn)
  );
}

/** A table of sessions or of tokens has other columns too. */
function isSecretColumn(word: string): boolean {
  return isAlwaysSecret(secrecyOf(word));
}

/** Header lists and argument lists put a secret's name just before it. */
export function isSecretElement(
  list: object,
  index: number,
  value: unknown,
  previous: unknown,
  commands: readonly string[],
): boolean {
  if (typeof value === 'boolean' || value === null || (isObject(value) && index === 0)) return false;
  if (isSecretLabel(previous) && !/^\.?\/|\.[cm]?[jt]s$/.test(previous as string)) return true;
  if (typeof value !== 'string') return false;
  // Redis takes a user between the word and the password.
  const second = index > 1 ? ownValue(list, index - 2) : undefined;
  if (second === 'AUTH' || second === 'auth' || second === 'AUTH2') return true;
  const option = value.length > 2 && value[0] === '-' && value[1] !== '-' ? value.slice(0, 2) : previous;
  const command =
    typeof option === 'string' && Object.hasOwn(SHORT_OPTIONS, option) ? SHORT_OPTIONS[option] : undefined;
  if (!command || (option === '-u' && option !== previous && !value.includes(':'))) return false;
  return [...commands, ownValue(list, 0), ownValue(list, 1)].some(
    (name) => typeof name === 'string' && command.test(name.slice(-99)),
  );
}

/** `{ pass: 410, fail: 2 }`. */
export function isTestCount(object: object, name: string, value: unknown): boolean {
  return name === 'pass' && typeof value === 'number' && TEST_COUNT_KEYS.some((key) => Object.hasOwn(object, key));
}

/** Matches `{ type: 'token', value }`. Such a type may mean something else too, so the value has to look generated. */
export function isTypedSecret(object: object, value: unknown): boolean {
  return 'type' in object && isSecretLabel(ownValue(object, 'type')) && !isHarmless('generated', value);
}

export function isJsonWebKey(object: object): boolean {
  return Object.hasOwn(object, 'kty');
}

/** A `key` or `keys` in TLS options or in Egg's configuration is secret whatever it looks like. */
export function holdsRealKeys(object: object, parent: object | undefined): boolean {
  if (Object.hasOwn(object, 'cert') || Object.hasOwn(object, 'passphrase')) return true;
  return parent !== undefined && ['https', 'tls', 'ssl', 'config'].some((name) => ownValue(parent, name) === object);
}

/**
 * A key that identifies an object in S3, a row in DynamoDB, a partition in Kafka, or the fields of an index in MongoDB.
 */
export function isStorageKey(object: object, name: string, value: unknown): boolean {
  if (/^key(?:Pattern|Value|Schema)$/i.test(name)) return isObject(value);
  return /^key$/i.test(name) && STORAGE_KEYS.some((key) => Object.hasOwn(object, key));
}

export function isListOfLookupKeys(value: unknown): boolean {
  if (isProxy(value) || !Array.isArray(value)) return false;
  // The line has no room for more than these.
  for (let index = 0; index < Math.min(value.length, MAX_LISTED_KEYS); index++)
    if (!isLookupKey(ownValue(value, index))) return false;
  return true;
}
