// Formats an event's fields with the units from the catalogue.
import { typeOfEvent } from '@ipc-trace/ipc-logger';
import { isKnown } from '../trace/events';
import type { LoggedEvent } from '../trace/model';
import { durationText, sizeText } from './numbers';

/** A finding has these in fields of its own. */
const FRAME_OR_MESSAGE = /^(?:at\d|compiled|message)$/;

export function unitOf(event: LoggedEvent, field: string): string | undefined {
  const types = isKnown(event) ? typeOfEvent(event.name).fields : {};
  return Object.hasOwn(types, field) ? types[field]?.unit : undefined;
}

function fieldText(event: LoggedEvent, field: string, text: string): string | [] {
  const unit = unitOf(event, field);
  if (text === 'null' || (unit === 'boolean' && text === 'false')) return [];
  if (unit === '1' || unit === 'boolean') return field;
  if (unit === 'bytes') return `${field} ${sizeText(Number(text))}`;
  if (unit === 'ms') return `${field === 'ms' ? 'for' : field} ${durationText(Number(text))}`;
  return `${field} ${text}`;
}

/** As in "end, code 1, lived 1.05 s". */
export function eventText(
  event: LoggedEvent,
  isShown = (field: string): boolean => !FRAME_OR_MESSAGE.test(field),
): string {
  const fields = Object.entries(event.texts).flatMap(([field, text = '']) =>
    isShown(field) ? fieldText(event, field, text) : [],
  );
  return [event.name, ...fields].join(', ');
}
