// Lookups in the catalogue.
import {
  EVENTS,
  type EventFields,
  type EventName,
  type EventType,
  type GivenFields,
  type FaultLevel,
} from './catalogue';
import type { FieldTypes } from './field-types';

export * from './catalogue';
export * from './exits';
export * from './hooks';
export type { FieldTypes };
export { HEARTBEAT_MEANINGS } from './heartbeat';

export function typeOfEvent(name: EventName): EventType<FieldTypes> {
  return EVENTS[name] as EventType<FieldTypes>;
}

export function faultLevelOf<Name extends EventName>(name: Name, fields: GivenFields<Name>, peer = ''): FaultLevel {
  const { faultLevel } = typeOfEvent(name);
  return typeof faultLevel === 'function' ? faultLevel(fields, peer) : faultLevel;
}

const defaults = new Map<EventName, Readonly<Record<string, unknown>>>();

/** The values of a line without any field. All events of one name share them, so the lists are frozen. */
function defaultsOf(name: EventName): Readonly<Record<string, unknown>> {
  const known = defaults.get(name);
  if (known) return known;
  const types = Object.entries(typeOfEvent(name).fields);
  const values = Object.fromEntries(types.map(([field, type]) => [field, Object.freeze(type.parse(undefined))]));
  defaults.set(name, values);
  return values;
}

/** Fields that this release does not know are left out. */
export function parseEventFields<Name extends EventName>(
  name: Name,
  texts: Readonly<Record<string, string | undefined>>,
): EventFields<Name> {
  const types = typeOfEvent(name).fields;
  // A copy keeps V8's compact layout. Adding the fields one by one would make a hash table of five times the size.
  const values = { ...defaultsOf(name) };
  for (const field in texts) if (Object.hasOwn(types, field)) values[field] = types[field]?.parse(texts[field]);
  return values as EventFields<Name>;
}
