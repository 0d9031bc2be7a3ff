// The events of one channel: what they mean for the peer's life, and what their lines need to stand alone.
import { type EventName, type GivenFields, typeOfEvent } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import type { ChannelContext } from './channel-context';
import type { ChannelLines } from './channel-lines';
import type { Faults } from './faults';
import type { SuppressedMessages } from './suppressed-messages';

type Completions = { [Name in EventName]?: (fields: GivenFields<Name>, micros: number) => GivenFields<Name> };

export interface ChannelParts {
  context: ChannelContext;
  lines: ChannelLines;
  peer: Peer;
  hidden: SuppressedMessages;
  faults(): Faults | undefined;
}

export type WriteEvent = <Name extends EventName>(name: Name, fields: GivenFields<Name>, micros: number) => void;

export function channelEvents({ context, lines, peer, hidden, faults }: ChannelParts): WriteEvent {
  const { writer, state, heartbeat, monitors } = context;
  const { children, shutdown } = state;
  const { ends } = peer;

  const completions: Completions = {
    fork(fields, micros) {
      peer.forkedAt = micros;
      children.forked(peer);
      return { ...fields, ...heartbeat.takeIntroduction() };
    },
    attach(fields) {
      if (ends.role !== undefined) children.forked(peer);
      return { ...fields, ...heartbeat.takeIntroduction() };
    },
    listening(fields) {
      peer.isReady = true;
      return fields;
    },
    'stop-asked'(fields, micros) {
      peer.askToStop(fields.how ?? '', micros);
      if (peer.asked) children.left(peer);
      return { ...fields, ...ends.launch?.limit };
    },
    disconnect(fields, micros) {
      // What starts a daemon disconnects from it and leaves it running, so the reader judges a plain child's.
      if (fields.by === 'self') peer.askToStop('disconnect', micros);
      peer.leftAt ??= micros;
      peer.addresses.clear();
      children.left(peer);
      const hasLostMaster = fields.by === 'peer' && ends.peer === 'master' && writer.self.role === 'app';
      return { ...fields, orphaned: hasLostMaster && !shutdown.isStopping };
    },
    exit(given, micros) {
      if (given.code !== 0) for (const entry of hidden.takeLast()) lines.replay(entry);
      const fields = peer.exited(given, micros, shutdown);
      peer.addresses.clear();
      children.left(peer);
      return fields;
    },
  };

  return (name, fields, micros) => {
    if (typeOfEvent(name).repeats) return faults()?.event(name, fields);
    const complete = completions[name] as ((given: typeof fields, time: number) => typeof fields) | undefined;
    const channel = { peer, event: (other: EventName, more = {}) => lines.event(other, more) };
    lines.event(name, monitors.beforeLog(name, complete?.(fields, micros) ?? fields, channel), micros);
    if (name === 'exit') writer.output.eachOwnSink('flush');
  };
}
