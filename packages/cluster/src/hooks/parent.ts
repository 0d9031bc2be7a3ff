// Watches this process's own channel to its parent.
import { loadedCluster } from '../host/identity';
import { verifyProcessEmit } from '../host/process-method';
import { type Method, type Remover, attempt, removerOf } from '../host/wrap';
import { watchEndpoint } from './endpoint';
import { type Endpoint, type Pipe, pipeOf } from './node-fields';
import type { Scope } from './scope';
import { watchEvents } from './watch-events';

/**
 * A cluster worker sends `online` before any preload runs. That message is shorter than this in either serialization.
 */
const ONLINE_BYTES = 48;

/** Node emits the messages of a read in the ticks that follow it. */
function afterEachRead(pipe: Pipe, action: () => void): Remover {
  const onread = pipe.onread as Method | undefined;
  if (!onread) return () => {};
  // `onread` is a native accessor, so `wrap` cannot replace it.
  const wrapper: Method = function (buffer) {
    const result = onread.call(this, buffer);
    attempt(action);
    return result;
  };
  pipe.onread = wrapper;
  return () => void (pipe.onread === wrapper && (pipe.onread = onread));
}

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
  // Checked last, because under `node --watch` opening the channel sends messages.
  channel.ends.countsSent = (pipe?.bytesWritten ?? 0) <= (worker ? ONLINE_BYTES : 0);
  const { launch } = self;
  const launcher = launch && scope.integrations[launch.launcher]?.watchWorker?.(channel);

  function checkEmit(): void {
    if (verifyProcessEmit()) return;
    channel.ends.countsReceived = false;
    facts.notice('Other code redefined process.emit, so messages may have passed unseen and are no longer numbered');
  }

  const removers = [
    afterEachRead(pipe ?? {}, checkEmit),
    watchEndpoint(scope, channel, endpoint, () => worker, launcher),
    watchEvents(process, {
      before(event, listenedTo) {
        if (event !== 'newListener' || listenedTo !== 'message') return;
        launcher?.listenerAdded();
        facts.state.startup.completeSoon();
      },
      after(event) {
        // A worker shuts down when it loses its master.
        if (event === 'disconnect' && self.role !== 'child') facts.beginsToStop();
      },
    }),
    () => launcher?.remove(),
  ];
  channel.event('attach', { under: launch?.launcher, app: launch?.app });
  if (worker && channel.ends.countsSent)
    channel.messages.clusterMessage({ cmd: 'NODE_CLUSTER', act: 'online', seq: 0 }, true, self.now(), undefined, {
      rough: 1,
    });
  if (process.listenerCount('message') > (worker ? 1 : 0)) facts.state.startup.completeSoon();
  return removerOf(removers);
}
