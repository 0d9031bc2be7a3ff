// Traces worker threads: the life of each `Worker`, and the port between it and its owner.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Worker } from 'node:worker_threads';
import { errorName } from '@ipc-trace/ipc-logger';
import { Channel } from '../channel';
import { crossingOf } from '../crossing';
import { HANDOFF_VARIABLE } from '../identity';
import type { Recorder } from '../recorder';
import { isStdoutPipedByParent } from '../sinks/targets';
import { watchEvents } from '../watch-events';
import { type Remover, attempt, privateKey, removerOf, wrap } from '../wrap';
import { type EggHooks, callerMatching } from './egg';
import { Ports } from './ports';

const EGG_THREAD_STARTER = /[\\/]utils[\\/]mode[\\/]impl[\\/]worker_threads[\\/]agent\.js$/;

export function traceThreads(recorder: Recorder, egg: EggHooks): Remover {
  const { self } = recorder;
  const threads = process.getBuiltinModule('node:worker_threads');
  const ports = new Ports(recorder, threads);
  const workerRemovers = new Set<Remover>();
  // A thread gets a copy of this as it is created, before we hear of it.
  const handOff = (): void =>
    threads.setEnvironmentData(HANDOFF_VARIABLE, {
      ...self.handoffFor(self.branch, isStdoutPipedByParent(self)),
      notices: recorder.settings.notices,
    });

  function traceWorker(worker: Worker): void {
    const portKey = privateKey(worker, 'kPublicPort');
    if (worker.constructor.name === 'InternalWorker') return;
    const starter = callerMatching(EGG_THREAD_STARTER);
    if (starter !== undefined) {
      self.name = 'master';
      egg.hookMaster(starter.replace(EGG_THREAD_STARTER, ''), () => undefined);
    }
    handOff();
    const channel = new Channel(
      recorder,
      `${self.branch}.t${worker.threadId}`,
      `thread#${worker.threadId}`,
      `${process.pid}t${worker.threadId}`,
    );
    if (portKey)
      ports.trace(Reflect.get(worker, portKey) as object, channel, () => worker.listenerCount('message') > 0);
    channel.onExit = () => channel.close('close', {}, false);
    recorder.add(channel);
    recorder.readySoon();
    channel.event('fork');

    let error: string | undefined;
    const remove = removerOf([
      wrap(worker, 'terminate', {
        before: () => void (worker.threadId !== -1 && channel.event('stop-asked', { how: 'terminate' })),
      }),
      wrap(worker, 'postMessage', {
        before([message]) {
          // Node ignores a message to a thread that has ended.
          if (!portKey || Reflect.get(worker, portKey) !== null) return;
          recorder.attempts++;
          channel.failedMessage('dropped', 'channel-closed', crossingOf(message, true, self.now()));
        },
      }),
      watchEvents(worker, {
        before(event, detail) {
          if (event === 'online') channel.event('online');
          else if (event === 'error') error = errorName(detail);
          else if (event === 'exit') {
            workerRemovers.delete(remove);
            if (detail !== 0) channel.replayHidden();
            channel.close('exit', { code: Number(detail), error }, false);
          }
        },
      }),
    ]);
    workerRemovers.add(remove);
  }

  const removers = [ports.install(), () => threads.setEnvironmentData(HANDOFF_VARIABLE, undefined)];
  if (threads.parentPort) {
    const { parentId = String(process.pid), parentName = 'parent' } = self.handoff ?? {};
    const channel = new Channel(recorder, self.branch, self.isEggWorker ? 'master' : parentName, parentId);
    channel.onExit = () => channel.close('close', {}, false);
    ports.trace(threads.parentPort, channel);
    if (self.isEggWorker) removers.push(wrap(threads.parentPort, 'on', { before: () => egg.hookWorker(channel) }));
  }
  handOff();
  const onWorker = (message: unknown): void => attempt(() => traceWorker((message as { worker: Worker }).worker));
  subscribe('worker_threads', onWorker);
  return removerOf([
    ...removers,
    () => unsubscribe('worker_threads', onWorker),
    () => removerOf([...workerRemovers])(),
  ]);
}
