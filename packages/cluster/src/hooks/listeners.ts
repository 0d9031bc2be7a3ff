// Determines whether an incoming message has a listener.
import type { Worker } from 'node:cluster';
import type { EventEmitter } from 'node:events';
import { loadedCluster } from '../host/identity';

const FORWARDER = /^\s*(?:function)?\(message, handle\)[\s{=>]+(?:this|cluster)\.emit\('message'/;
const isForwarder = new WeakMap<object, boolean>();

/** Whether the emitter's only listener is the application's, and not the cluster module's forwarder. */
function hasOnlyOwnListener(emitter: EventEmitter): boolean {
  const [listener] = emitter.listeners('message');
  if (!listener) return false;
  if (!isForwarder.has(listener)) isForwarder.set(listener, FORWARDER.test(Function.prototype.toString.call(listener)));
  return !isForwarder.get(listener);
}

/**
 * The cluster module listens too, but only to pass messages on to its worker, and from there to the cluster.
 * `clusterWorker` gives the cluster's object for this channel, if it has one.
 */
export function listenerTest(endpoint: EventEmitter, clusterWorker: () => Worker | undefined): () => boolean {
  const cluster = loadedCluster();
  const isWorker = cluster?.isWorker;
  return () => {
    const count = endpoint.listenerCount('message');
    const worker = count === 1 ? clusterWorker() : undefined;
    if (worker === undefined || cluster === undefined) return count > 0;
    if (worker.listenerCount('message') > (isWorker ? 0 : 1)) return true;
    if (!isWorker && (cluster.listenerCount('message') > 0 || hasOnlyOwnListener(worker))) return true;
    return hasOnlyOwnListener(endpoint);
  };
}
