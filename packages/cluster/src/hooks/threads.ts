// Watches worker threads: the lifecycle of each `Worker`, and the port between it and its parent.
import type { Worker } from 'node:worker_threads';
import { builtin } from '@ipc-trace/ipc-logger';
import type { ChannelFacts } from '../facts';
import { HANDOFF_VARIABLE, OWN_THREAD } from '../host/builtins';
import { type Remover, privateKey, removerOf, wrap } from '../host/wrap';
import type { WorkerWatch } from '../integrations/integration';
import { watchChannel } from './diagnostics';
import { Ports } from './ports';
import type { Scope } from './scope';
import { watchEvents } from './watch-events';

function openThreadChannel({ facts }: Scope, id: string, peer: string, peerId: string): ChannelFacts {
  const channel = facts.openChannel({ id, peer, peerId });
  channel.watch({ on: { exit: () => channel.close('close', {}, false) } });
  return channel;
}

/** Runs inside a thread. */
function watchThreadParent(scope: Scope, ports: Ports, parentPort: object): Remover {
  const { self, facts } = scope;
  const { parentId = String(process.pid), parentName = 'parent' } = self.handoff ?? {};
  let channel: ChannelFacts | undefined;
  let launcher: WorkerWatch | undefined;
  const open = (): ChannelFacts =>
    (channel ??= openThreadChannel(scope, self.branch, self.launch ? 'master' : parentName, parentId));
  // The channel opens with the first message, so a thread without messages writes nothing.
  ports.watch(parentPort, { open });
  // The threads of a pool use `Atomics.wait` to wait for work.
  const stopWatchingWaits = wrap(Atomics, 'wait', { before: () => facts.waitsForWork(), after: () => facts.woke() });

  /** A thread gets the name of its script only after the preloads, so this is tried again with each new listener. */
  function findLauncher(): WorkerWatch | undefined {
    if (launcher || !self.launch) return launcher;
    stopWatchingWaits();
    launcher = scope.integrations[self.launch.launcher]?.watchWorker?.(open());
    ports.watch(parentPort, { open, receiver: launcher });
    return launcher;
  }

  findLauncher();
  return removerOf([
    stopWatchingWaits,
    wrap(parentPort, 'on', { before: () => findLauncher()?.listenerAdded() }),
    () => launcher?.remove(),
  ]);
}

export function watchThreads(scope: Scope): Remover {
  const { self, facts } = scope;
  const threads = builtin('node:worker_threads');
  const ports = new Ports(scope, threads);
  const workerRemovers = new Set<Remover>();
  // A thread copies the environment data when it is created, which is before the diagnostics channel reports it.
  const handOff = (): void => threads.setEnvironmentData(HANDOFF_VARIABLE, scope.handoffFor(self.branch, 'inherited'));

  function watchWorker(worker: Worker): void {
    const portKey = privateKey(worker, 'kPublicPort');
    if (worker.constructor.name === 'InternalWorker' || OWN_THREAD in worker) return;
    for (const integration of Object.values(scope.integrations)) integration.startsThread?.();
    const id = `t${worker.threadId}`;
    const channel = openThreadChannel(scope, `${self.branch}.${id}`, `thread#${worker.threadId}`, process.pid + id);
    handOff();
    const hasListener = (): boolean => worker.listenerCount('message') > 0;
    if (portKey) ports.watch(Reflect.get(worker, portKey) as object, { open: () => channel, hasListener });
    facts.state.startup.completeSoon();
    channel.event('fork');

    let thrown: [unknown] | undefined;
    const remove = removerOf([
      wrap(worker, 'terminate', {
        before: () => void (worker.threadId !== -1 && channel.event('stop-asked', { how: 'terminate' })),
      }),
      wrap(worker, 'postMessage', {
        before([message]) {
          // Node ignores a message to a thread that has ended.
          if (portKey && Reflect.get(worker, portKey) === null)
            channel.messages.dropped(channel.messages.sending(message), 'channel-closed');
        },
      }),
      watchEvents(worker, {
        before(event, detail) {
          if (event === 'online') channel.event('online');
          else if (event === 'error') thrown = [detail];
          else if (event === 'exit') {
            workerRemovers.delete(remove);
            const error = thrown && facts.describeError(thrown[0]);
            channel.close('exit', { code: Number(detail), ...error }, false);
          }
        },
      }),
    ]);
    workerRemovers.add(remove);
  }

  const removers = [ports.install(), () => threads.setEnvironmentData(HANDOFF_VARIABLE, undefined)];
  if (threads.parentPort) removers.push(watchThreadParent(scope, ports, threads.parentPort));
  handOff();
  return removerOf([
    ...removers,
    watchChannel('worker_threads', ({ worker }: { worker: Worker }) => watchWorker(worker)),
    () => removerOf([...workerRemovers])(),
  ]);
}
