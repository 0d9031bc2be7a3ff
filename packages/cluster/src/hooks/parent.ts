// Watches this process's own channel to its parent.
import { repairHolds } from '../host/hold';
import { loadedCluster } from '../host/identity';
import { type Remover, removerOf } from '../host/wrap';
import { watchEndpoint } from './endpoint';
import { type Endpoint, pipeOf } from './node-fields';
import type { Scope } from './scope';
import { watchEvents } from './watch-events';

/** A cluster worker has written `online` before any preload runs. With either serialization it is shorter than this. */
const ONLINE_BYTES = 48;

export function watchParent(scope: Scope): Remover {
  const { self, facts } = scope;
  if (!self.hasParent || !process.connected) return () => {};
  const endpoint = process as unknown as Endpoint;
  const worker = loadedCluster()?.worker;
  const pipe = pipeOf(endpoint);
  const channel = facts.openChannel({
    id: self.branch,
    peer: self.role === 'child' ? 'parent' : 'master',
    peerId: self.handoff?.channel ? self.handoff.parentId : String(process.ppid),
    isUntraced: !self.handoff?.channel,
    // Without a listener Node holds what it has read, and the inbox counts that.
    countsReceived: !pipe?.bytesRead || (!worker && process.listenerCount('message') === 0),
  });
  // Asked last: under `node --watch`, opening the channel has sent messages.
  channel.ends.countsSent = (pipe?.bytesWritten ?? 0) <= (worker ? ONLINE_BYTES : 0);
  const { launch } = self;
  const launcher = launch && scope.integrations[launch.launcher]?.watchWorker?.(channel);

  let bytesAtTick = pipe?.bytesRead;
  function keepHooks(): void {
    const mayHaveMissed = repairHolds() && pipe?.bytesRead !== bytesAtTick;
    bytesAtTick = pipe?.bytesRead;
    if (!mayHaveMissed) return;
    channel.ends.countsReceived = false;
    facts.notice('Other code redefined process.emit, so messages may have passed unseen and are no longer numbered');
  }

  const removers = [
    scope.onTick(keepHooks),
    watchEndpoint(scope, channel, endpoint, () => worker, launcher),
    watchEvents(process, {
      before(event, listenedTo) {
        if (event !== 'newListener' || listenedTo !== 'message') return;
        launcher?.listenerAdded();
        facts.loadedSoon();
      },
      after(event) {
        // A worker is of no use without its master.
        if (event === 'disconnect' && self.role !== 'child') facts.beginsToStop();
      },
    }),
    () => launcher?.remove(),
  ];
  channel.event('attach', { under: launch?.launcher, app: launch?.app });
  if (worker && channel.ends.countsSent)
    channel.clusterMessage({ cmd: 'NODE_CLUSTER', act: 'online', seq: 0 }, true, self.now(), undefined, { rough: 1 });
  if (process.listenerCount('message') > (worker ? 1 : 0)) facts.loadedSoon();
  return removerOf(removers);
}
