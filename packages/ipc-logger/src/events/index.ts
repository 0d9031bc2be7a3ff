// Lookups in the catalogue.
import { EVENTS, type EventFields, type EventName, type EventType, type GivenFields, type Gravity } from './catalogue';
import type { FieldTypes } from './field-types';

export * from './catalogue';
export * from './exits';
export * from './hooks';
export type { FieldTypes };
export { HEARTBEAT_MEANINGS } from './heartbeat';

export function typeOfEvent(name: EventName): EventType<FieldTypes> {
  return EVENTS[name] as EventType<FieldTypes>;
}

export function gravityOf<Name extends EventName>(name: Name, fields: GivenFields<Name>, peer = ''): Gravity {
  const { gravity } = typeOfEvent(name);
  return typeof gravity === 'function' ? gravity(fields, peer) : gravity;
}

/** Fields that this release does not know are left out. */
export function parseEventFields<Name extends EventName>(
  name: Name,
  texts: Readonly<Record<string, string | undefined>>,
): EventFields<Name> {
  const types = typeOfEvent(name).fields;
  const values: Record<string, unknown> = {};
  for (const field in types) values[field] = types[field]?.parse(texts[field]);
  return values as EventFields<Name>;
}
