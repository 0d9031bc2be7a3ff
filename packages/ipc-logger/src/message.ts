// Decides what a message is called and which part of it is its payload.
import { type Decoded, decode, hasCustomDecoders, parseJsonEnvelope } from './protocols';
import { isObject, isOpaque, ownValue } from './safe-read';

export const NO_ACTION = '(none)';

/** All that is needed of a message that gets no line. */
export interface Summary {
  action: string;
  call: Decoded | undefined;
  /** Node's `cmd`, on a message that goes to `internalMessage` and never to the application. */
  command: string | undefined;
  /** `opaque` could not be looked into, so it may be a reply that no decoder saw. */
  shape: 'name' | 'egg' | 'cluster' | 'whole' | 'opaque';
  /** The message, or the object that it holds as a JSON string. */
  content: unknown;
}

export interface Payload {
  body: unknown;
  /** Keys of `body` that only route the message. */
  omit?: ReadonlySet<string>;
}

const EGG_ROUTING: ReadonlySet<string> = new Set([
  'action',
  'data',
  'to',
  'from',
  'receiverPid',
  'receiverWorkerId',
  'senderWorkerId',
]);
const CLUSTER_ROUTING: ReadonlySet<string> = new Set(['cmd', 'act']);

function textField(message: object, key: string): string | undefined {
  const value = ownValue(message, key);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function summaryOf(
  action: string,
  shape: Summary['shape'],
  content: unknown,
  call?: Decoded,
  command?: string,
): Summary {
  return { action, call, command, shape, content };
}

function summariseText(text: string): Summary {
  const envelope = parseJsonEnvelope(text);
  const content = isObject(envelope) ? envelope : text;
  const call = decode(content);
  if (call) return summaryOf(call.name ?? NO_ACTION, 'whole', content, call);
  return summaryOf(text, envelope === 'too-long' ? 'opaque' : 'name', undefined);
}

function summariseInternal(message: object, command: string): Summary {
  if (command !== 'NODE_CLUSTER') return summaryOf(command, 'whole', message, undefined, command);
  const ack = ownValue(message, 'ack');
  const act = textField(message, 'act') ?? (typeof ack === 'number' ? `ack#${ack}` : NO_ACTION);
  return summaryOf(`cluster:${act}`, 'cluster', message, undefined, command);
}

/** Runs for every message. It asks with `in` first, which costs far less than reading a property safely. */
export function summarise(message: unknown): Summary {
  if (typeof message === 'string') return summariseText(message);
  if (!isObject(message)) return summaryOf(NO_ACTION, 'whole', message);
  if (isOpaque(message)) return summaryOf(NO_ACTION, ArrayBuffer.isView(message) ? 'whole' : 'opaque', message);

  const command = 'cmd' in message ? textField(message, 'cmd') : undefined;
  if (command !== undefined && command.length > 5 && command.startsWith('NODE_'))
    return summariseInternal(message, command);
  const call = decode(message);
  const action = 'action' in message ? textField(message, 'action') : undefined;
  if (action !== undefined && call?.protocol !== 'cluster-to-winston')
    return summaryOf(call?.name ?? action, 'egg', message, call);
  const type = call?.name ?? ('type' in message ? textField(message, 'type') : undefined);
  const name = type ?? command ?? ('event' in message ? textField(message, 'event') : undefined);
  return summaryOf(name ?? NO_ACTION, 'whole', message, call);
}

/** Whether every message with the same `action` field has this summary too. */
export function isNamedByActionAlone({ shape, call }: Summary): boolean {
  return shape === 'egg' && !call && !hasCustomDecoders();
}

/** Its body is undefined when the action says it all. */
export function payloadOf({ shape, content }: Summary): Payload {
  if (shape === 'cluster') return { body: content, omit: CLUSTER_ROUTING };
  if (shape !== 'egg') return { body: content };
  const data = Object.getOwnPropertyDescriptor(content, 'data');
  const body: unknown = data?.get ? '<Getter>' : data?.value;
  const isFlat = body === undefined && Object.keys(content as object).some((key) => !EGG_ROUTING.has(key));
  return isFlat ? { body: content, omit: EGG_ROUTING } : { body };
}
