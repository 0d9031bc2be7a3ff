// Decides what a message is called and which part of it is its payload.
import { type Decoded, decode, parseJsonEnvelope } from './protocols';
import { isObject, isOpaque, ownValue } from './safe-read';

export const NO_ACTION = '(none)';

export interface Summary {
  action: string;
  /** Undefined when the action says it all. */
  body: unknown;
  /** Keys of `body` that only route the message. */
  omit?: ReadonlySet<string>;
  call?: Decoded;
  /** The message could not be looked into, so it may be a reply that no decoder saw. */
  opaque?: boolean;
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

/** Node's `cmd` for a message that goes to `internalMessage` and never to the application. */
export function internalCommand(message: unknown): string | undefined {
  if (!isObject(message) || isOpaque(message) || !Object.hasOwn(message, 'cmd')) return undefined;
  const command = textField(message, 'cmd');
  return command !== undefined && command.length > 5 && command.startsWith('NODE_') ? command : undefined;
}

export function summarise(message: unknown): Summary {
  if (typeof message === 'string') {
    const envelope = parseJsonEnvelope(message);
    const call = decode(isObject(envelope) ? envelope : message);
    if (call) return { action: call.name ?? NO_ACTION, body: isObject(envelope) ? envelope : message, call };
    return { action: message, body: undefined, opaque: envelope === 'too-long' };
  }
  if (!isObject(message)) return { action: NO_ACTION, body: message };
  if (isOpaque(message)) return { action: NO_ACTION, body: message, opaque: !ArrayBuffer.isView(message) };

  const action = textField(message, 'action');
  if (action === undefined && textField(message, 'cmd') === 'NODE_CLUSTER') {
    const ack = ownValue(message, 'ack');
    const act = textField(message, 'act') ?? (typeof ack === 'number' ? `ack#${ack}` : NO_ACTION);
    return { action: `cluster:${act}`, body: message, omit: CLUSTER_ROUTING };
  }
  const call = decode(message);
  if (action === undefined || call?.protocol === 'cluster-to-winston') {
    const name = call?.name ?? textField(message, 'type') ?? textField(message, 'cmd') ?? textField(message, 'event');
    return { action: name ?? NO_ACTION, body: message, call };
  }
  const data = Object.getOwnPropertyDescriptor(message, 'data');
  const summary: Summary = { action: call?.name ?? action, body: data?.get ? '<Getter>' : data?.value, call };
  if (summary.body === undefined && Object.keys(message).some((key) => !EGG_ROUTING.has(key))) {
    summary.body = message;
    summary.omit = EGG_ROUTING;
  }
  return summary;
}
