// Typed access to events.
import { type EventName, faultLevelOf, isEventName, typeOfEvent } from '@ipc-trace/ipc-logger';
import { type LoggedEvent, type Process, type Source, type TraceEvent, otherEnd } from './model';

/** False for an event of a later release. */
export function isKnown(event: LoggedEvent): event is TraceEvent {
  return isEventName(event.name);
}

export function eventsNamed<Name extends EventName>(
  events: readonly TraceEvent[] = [],
  name: Name,
): TraceEvent<Name>[] {
  return events.filter((event) => event.name === name) as TraceEvent<Name>[];
}

/** The first of `events` with this name, by this writer if one is given. */
export function findEvent<Name extends EventName>(
  events: readonly TraceEvent[] = [],
  name: Name,
  writer?: Process,
): TraceEvent<Name> | undefined {
  return events.find((event) => event.name === name && (!writer || event.writer === writer)) as
    | TraceEvent<Name>
    | undefined;
}

/** The last of `events`, if it was less than `micros` before `time`. */
export function lastWithin<Event extends { time: number }>(
  events: readonly Event[],
  time: number,
  micros: number,
): Event | undefined {
  return events.findLast((event) => time - event.time < micros);
}

/** Those that its master has logged, and its own. */
export function listensOf({ channel, events }: Process): TraceEvent<'listening'>[] {
  return [...eventsNamed(channel?.events, 'listening'), ...eventsNamed(events, 'listening')];
}

export function failedListensOf({ channel, events }: Process): TraceEvent<'listen-failed'>[] {
  return [...eventsNamed(channel?.events, 'listen-failed'), ...eventsNamed(events, 'listen-failed')];
}

/** The id of the process at the other end of the event's channel. */
export function peerIdOf({ channel, writer }: LoggedEvent): string {
  return channel ? otherEnd(channel, writer).id : '';
}

export function faultLevelOfEvent(event: LoggedEvent): ReturnType<typeof faultLevelOf> {
  const peer = event.channel && otherEnd(event.channel, event.writer);
  return isKnown(event) ? faultLevelOf(event.name, event.fields, peer?.name) : undefined;
}

/** Whether the event is a fault, judged by its own fields alone. */
export function isFault(event: LoggedEvent): boolean {
  return faultLevelOfEvent(event) === 'fault';
}

/** The process that the event is about. */
export function subjectOf(event: LoggedEvent): Process {
  return event.channel && isKnown(event) && typeOfEvent(event.name).isAboutChild ? event.channel.child : event.writer;
}

/** The start of the period that the event reports, or else the event's time. */
export function startOf(event: LoggedEvent): number {
  const looksBack = isKnown(event) && typeOfEvent(event.name).looksBack;
  return event.time - (looksBack && 'ms' in event.fields ? event.fields.ms * 1000 : 0);
}

export function sourcesOf(items: readonly ({ source: Source } | undefined)[]): Source[] {
  return items.flatMap((item) => item?.source ?? []);
}
