// Updates what is known about a peer from the events of its channel.
import type { EventName, GivenFields } from '@ipc-trace/ipc-logger';
import type { Peer } from './peer';
import type { ProcessState } from './process-state';

type Handler<Name extends EventName> = (
  state: ProcessState,
  peer: Peer,
  fields: GivenFields<Name>,
  micros: number,
) => GivenFields<Name> | void;

const HANDLERS: { [Name in EventName]?: Handler<Name> } = {
  fork({ children }, peer, _, micros) {
    peer.forkedAt = micros;
    children.forked(peer);
  },
  attach({ children }, peer) {
    if (peer.ends.role !== undefined) children.forked(peer);
  },
  listening(_, peer) {
    peer.isReady = true;
  },
  'stop-asked'({ children }, peer, { how }, micros) {
    peer.askToStop(how ?? '', micros);
    if (peer.asked) children.left(peer);
    return peer.launch?.limit;
  },
  disconnect({ self, children, shutdown }, peer, { by }, micros) {
    // A program that starts a daemon also disconnects from it, so the reader decides whether this was a stop request.
    if (by === 'self') peer.askToStop('disconnect', micros);
    peer.leftAt ??= micros;
    peer.addresses.clear();
    children.left(peer);
    const hasLostMaster = by === 'peer' && peer.ends.peer === 'master' && self.role === 'app';
    return { orphaned: hasLostMaster && !shutdown.isStopping };
  },
  exit({ children, shutdown }, peer, given, micros) {
    const fields = peer.exited(given, micros, shutdown.isStopping);
    peer.addresses.clear();
    children.left(peer);
    return fields;
  },
};

/** Returns further fields for the event's line, which make it readable without the lines before it. */
export function applyPeerEvent<Name extends EventName>(
  state: ProcessState,
  peer: Peer,
  name: Name,
  fields: GivenFields<Name>,
  micros: number,
): GivenFields<Name> | void {
  return (HANDLERS[name] as Handler<Name> | undefined)?.(state, peer, fields, micros);
}
