// The events of one channel: what they mean for the peer's life, and what their lines need to stand alone.
import { type EventName, type GivenFields, typeOfEvent } from '@ipc-trace/ipc-logger';
import type { Lifecycle } from '../lifecycle/peer';
import type { Shared } from './channel-context';
import type { ChannelLines } from './channel-lines';
import type { Faults } from './faults';
import type { Hidden } from './suppressed-messages';

type Completions = { [Name in EventName]?: (fields: GivenFields<Name>, micros: number) => GivenFields<Name> };

export interface ChannelParts {
  shared: Shared;
  lines: ChannelLines;
  peer: Lifecycle;
  hidden: Hidden;
  faults(): Faults | undefined;
}

export type WriteEvent = <Name extends EventName>(name: Name, fields: GivenFields<Name>, micros: number) => void;

export function channelEvents({ shared, lines, peer, hidden, faults }: ChannelParts): WriteEvent {
  const { journal, health, heartbeat, workforce, outages, oomKills } = shared;
  const { ends } = peer;

  const completions: Completions = {
    fork(fields, micros) {
      peer.forkedAt = micros;
      workforce.forked(peer);
      return { ...fields, oomKills: oomKills.begin(), ...heartbeat.takeIntroduction() };
    },
    attach(fields) {
      if (ends.role !== undefined) workforce.forked(peer);
      return { ...fields, ...heartbeat.takeIntroduction() };
    },
    listening(fields) {
      peer.isReady = true;
      return fields;
    },
    'stop-asked'(fields, micros) {
      peer.askToStop(fields.how ?? '', micros);
      if (peer.asked) workforce.left(peer);
      return { ...fields, ...ends.launch?.limit };
    },
    disconnect(fields, micros) {
      // What starts a daemon disconnects from it and leaves it running, so the reader judges a plain child's.
      if (fields.by === 'self') peer.askToStop('disconnect', micros);
      peer.leftAt ??= micros;
      outages.stopsListening(peer, undefined, micros);
      workforce.left(peer);
      const hasLostMaster = fields.by === 'peer' && ends.peer === 'master' && journal.self.role === 'app';
      return { ...fields, orphaned: hasLostMaster && !health.isStopping };
    },
    exit(given, micros) {
      if (given.code !== 0) for (const entry of hidden.takeLast()) lines.replay(entry);
      if (given.signal === 'SIGKILL' && oomKills.claim()) lines.event('oom-kill', {});
      const fields = peer.exited(given, micros, health.shutdown);
      outages.stopsListening(peer, undefined, micros);
      workforce.left(peer);
      return fields;
    },
  };

  return (name, fields, micros) => {
    if (typeOfEvent(name).repeats) return faults()?.event(name, fields);
    const complete = completions[name] as ((given: typeof fields, time: number) => typeof fields) | undefined;
    lines.event(name, complete?.(fields, micros) ?? fields, micros);
    if (name === 'exit') journal.output.eachOwnSink('flush');
  };
}
