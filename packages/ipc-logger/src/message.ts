// Determines a message's action name and its payload.
import { types } from './builtin';
import { EGG_SCHEDULE } from './known-actions';
import {
  type Decoded,
  decodeBuiltIn,
  decodeCustom,
  decodeKeyless,
  decodeSchedule,
  parseJsonEnvelope,
} from './protocols';
import { hasGetter, isObject, isOpaque, isPlain, isProxy, ownValue, valuesOf } from './safe-read';
import { type Routing, type Serialized, holdsMarker, serialize } from './serialize';

export const NO_ACTION = '(none)';
/** The action of a plain string when payloads must not be shown. */
export const FREE_TEXT = '(text)';

/** A message's action and structure. It is computed for every message, including those that are not logged. */
export interface Summary {
  action: string;
  call: Decoded | undefined;
  /** An `opaque` message could not be inspected, so it may be a reply that no decoder has seen. */
  shape: 'name' | 'egg' | 'cluster' | 'whole' | 'opaque';
  /** The message, or the object that it holds as a JSON string. */
  content: unknown;
}

const EGG_KEYS = ['action', 'data', 'to', 'from', 'receiverPid', 'receiverWorkerId', 'senderWorkerId'];
const EGG_ROUTING: Routing = new Map(EGG_KEYS.map((key) => [key, 'omit']));
const CLUSTER_ROUTING: Routing = new Map(Object.entries({ cmd: 'omit', act: 'omit', key: 'show' } as const));
/** A task's `key` is the path of its file. */
const TASK_ROUTING: Routing = new Map([['key', 'show']]);

/** The name fields of other envelopes. They may also hold user data, so the value has to look like a name. */
const NAME_FIELDS = `method methodName topic func fn function op operation command procedure act eventName eventType
  messageType msgType kind route channel pattern`.split(/\s+/);
/** An identifier such as `cart.add` or `getUser`, but not a sentence, an address, a number or a token. */
const IDENTIFIER = /^(?!.*\d{3})(?!.*\d[a-zA-Z]+\d)\/?[a-zA-Z_$][\w$]{0,30}(?:[.:/-]{1,2}[a-zA-Z_$][\w$]{0,30}){0,5}$/;

export function isIdentifier(text: string): boolean {
  return text.length <= 64 && IDENTIFIER.test(text);
}

/** Set for a message that is known to have no getter, such as one that Node has just parsed. */
type IsParsed = boolean;

function textField(message: object, key: string, isParsed: IsParsed): string | undefined {
  const value: unknown = isParsed || !hasGetter(message, key) ? message[key as keyof object] : undefined;
  // JSON does not serialize an inherited field.
  return typeof value === 'string' && value !== '' && (isParsed || Object.hasOwn(message, key)) ? value : undefined;
}

function summaryOf(action: string, shape: Summary['shape'], content: unknown, call?: Decoded): Summary {
  return { action, call, shape, content };
}

export function summaryOfCall(call: Decoded): Summary {
  return summaryOf(call.name ?? NO_ACTION, 'name', undefined, call);
}

/** Node's `cmd`, on a message that goes to `internalMessage` and never to the application. */
export function commandOf(message: unknown): string | undefined {
  if (!isObject(message) || isProxy(message) || !Object.hasOwn(message, 'cmd')) return undefined;
  const command = ownValue(message, 'cmd');
  return typeof command === 'string' && command.length > 5 && command.startsWith('NODE_') ? command : undefined;
}

function summariseText(text: string): Summary {
  const envelope = parseJsonEnvelope(text);
  if (!isObject(envelope)) {
    const call = decodeCustom(text);
    if (call) return summaryOf(call.name ?? NO_ACTION, 'whole', text, call);
    return summaryOf(text, envelope === 'too-long' ? 'opaque' : 'name', undefined);
  }
  const { action, call } = summariseObject(envelope, envelope, true);
  return call || action !== NO_ACTION ? summaryOf(action, 'whole', envelope, call) : summaryOf(text, 'name', undefined);
}

function summariseCluster(message: object): Summary {
  const ack = ownValue(message, 'ack');
  const act = textField(message, 'act', false) ?? (typeof ack === 'number' ? `ack#${ack}` : NO_ACTION);
  return summaryOf(`cluster:${act}`, 'cluster', message);
}

function guessName(message: object, isParsed: IsParsed): string | undefined {
  for (const key of NAME_FIELDS) {
    const name = key in message ? textField(message, key, isParsed) : undefined;
    if (name !== undefined && isIdentifier(name)) return name;
  }
  return undefined;
}

/** `fields` is the message, or a plain copy of it. `in` is tested first, since that costs far less than a safe read. */
function summariseObject(message: object, fields: object, isParsed: IsParsed): Summary {
  const command = 'cmd' in fields ? textField(fields, 'cmd', isParsed) : undefined;
  if (command === 'NODE_CLUSTER') return summariseCluster(message);
  let call = decodeCustom(message) ?? decodeBuiltIn(fields, isParsed);
  const action = 'action' in fields ? textField(fields, 'action', isParsed) : undefined;
  if (action === EGG_SCHEDULE) call ??= decodeSchedule(fields, isParsed);
  if (action !== undefined && call?.protocol !== 'cluster-to-winston')
    return summaryOf(call?.name ?? action, 'egg', message, call);
  const name =
    call?.name ??
    ('type' in fields ? textField(fields, 'type', isParsed) : undefined) ??
    command ??
    ('event' in fields ? textField(fields, 'event', isParsed) : undefined);
  if (name !== undefined || call) return summaryOf(name ?? NO_ACTION, 'whole', message, call);
  call = decodeKeyless(fields, isParsed);
  return summaryOf((call ? call.name : guessName(fields, isParsed)) ?? NO_ACTION, 'whole', message, call);
}

/** Runs for every message. */
export function summarise(message: unknown, isParsed: IsParsed = false): Summary {
  if (typeof message === 'string') return summariseText(message);
  if (!isObject(message)) return summaryOf(NO_ACTION, 'whole', message);
  // JSON gives a Buffer this `type`, and a thread receives it as a plain Uint8Array.
  if (ArrayBuffer.isView(message))
    return summaryOf(types.isUint8Array(message) ? 'Buffer' : NO_ACTION, 'whole', message);
  if (isParsed || (!isProxy(message) && isPlain(message))) return summariseObject(message, message, isParsed);
  return isOpaque(message)
    ? summaryOf(NO_ACTION, 'opaque', message)
    : summariseObject(message, valuesOf(message), true);
}

/** The action of a message that turns out not to be a request or a reply. */
export function nameWithoutCall({ action, call, content }: Summary): string {
  if (!call?.weak || call.kind === 'turn' || action !== call.name) return action;
  return (isObject(content) ? guessName(content, false) : undefined) ?? NO_ACTION;
}

/** Whether a getter or `toJSON` ran during serialization, so that the receiver may see another action. */
export function mayDifferOnWire({ action, shape, content }: Summary): boolean {
  if (action === 'Buffer') return types.isUint8Array(content) && !Buffer.isBuffer(content);
  if (action !== NO_ACTION || !isObject(content)) return false;
  if (shape === 'opaque' || !isPlain(content)) return true;
  return !Array.isArray(content) && Object.keys(content).some((key) => hasGetter(content, key));
}

/** The payload as it is logged. Undefined if the message consists of its action alone. */
export function payloadOf(
  { action, shape, content, call }: Summary,
  isShape = false,
  marker?: string,
): Serialized | undefined {
  if (shape !== 'egg')
    return content === undefined
      ? undefined
      : serialize(content, action, shape === 'cluster' ? CLUSTER_ROUTING : undefined, isShape, marker);
  const message = content as { data?: unknown };
  const body = !Object.hasOwn(message, 'data') ? undefined : hasGetter(message, 'data') ? '<Getter>' : message.data;
  if (body !== undefined)
    return serialize(body, action, call?.protocol === EGG_SCHEDULE ? TASK_ROUTING : undefined, isShape, marker);
  return Object.keys(message).some((key) => !EGG_ROUTING.has(key))
    ? serialize(message, action, EGG_ROUTING, isShape, marker)
    : undefined;
}

/** Whether the message contains one of the tracer's own lines. */
export function carriesMarker({ action }: Summary, payload: Serialized | undefined, marker: string): boolean {
  return payload ? payload.hasMarker : holdsMarker(action, marker);
}

/** A string is its own action, unless it is free text, which is treated as data. */
export function isFreeText({ action, content }: Summary, marker: string): boolean {
  if (content !== undefined || action === NO_ACTION || holdsMarker(action, marker)) return false;
  return !isIdentifier(action);
}

function hasErrorField(value: unknown): boolean {
  return isObject(value) && Boolean((value as { err?: unknown }).err || (value as { error?: unknown }).error);
}

/**
 * Whether a received message is an error reply, or has an `err` or `error` field. It has just been parsed, so it has no
 * getter. Scheduled tasks are left out, because their failures are counted by task.
 */
export function reportsError({ call, shape, content }: Summary): boolean {
  if (call?.kind === 'error') return call.protocol !== EGG_SCHEDULE;
  return hasErrorField(content) || (shape === 'egg' && hasErrorField((content as { data?: unknown }).data));
}
