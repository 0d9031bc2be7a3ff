// Traces this process's own channel to its parent.
import { Channel } from '../channel';
import { crossingOf } from '../crossing';
import { loadedCluster } from '../identity';
import type { Recorder } from '../recorder';
import { watchEvents } from '../watch-events';
import { type Remover, removerOf } from '../wrap';
import type { EggHooks } from './egg';
import { type Endpoint, pipeOf, traceEndpoint } from './endpoint';

/** A cluster worker has written `online` before any preload runs. With either serialization it is shorter than this. */
const ONLINE_BYTES = 48;

export function traceParent(recorder: Recorder, egg: EggHooks): Remover {
  const { self } = recorder;
  if (!self.hasParent || !process.connected) return () => {};
  const endpoint = process as unknown as Endpoint;
  const channel = new Channel(
    recorder,
    self.branch,
    self.role === 'child' ? 'parent' : 'master',
    self.handoff?.channel ? self.handoff.parentId : String(process.ppid),
  );
  const worker = loadedCluster()?.worker;

  const pipe = pipeOf(endpoint);
  channel.numbersSent = (pipe?.bytesWritten ?? 0) <= (worker ? ONLINE_BYTES : 0);
  // Without a listener Node holds what it has read, and the inbox counts that.
  channel.numbersReceived = !pipe?.bytesRead || (!worker && process.listenerCount('message') === 0);

  const removers = [
    traceEndpoint(channel, endpoint, () => worker),
    watchEvents(process, {
      before(event, listenedTo) {
        if (event !== 'newListener' || listenedTo !== 'message') return;
        if (self.isEggWorker) egg.hookWorker(channel);
        else recorder.readySoon();
      },
    }),
  ];
  channel.event('attach');
  if (worker && channel.numbersSent && recorder.level === 'verbose') {
    const message = { cmd: 'NODE_CLUSTER', act: 'online', seq: 0 };
    channel.message({ ...crossingOf(message, true, self.now()), fields: { seq: 0, rough: 1 } });
  }
  if (process.listenerCount('message') > (worker ? 1 : 0)) recorder.readySoon();
  return removerOf(removers);
}
