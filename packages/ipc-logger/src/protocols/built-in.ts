import { birpc } from './birpc';
import { bitsMessageCenter } from './bits-message-center';
import { clusterCallbackRouting } from './cluster-callback-routing';
import { comlink } from './comlink';
import { coprocess } from './coprocess';
import type { BuiltIn } from './decoder';
import { jarvice } from './jarvice';
import { jsonRpc } from './json-rpc';
import { nodeClusterIpc } from './node-cluster-ipc';
import { piscina, tinypool } from './piscina';
import { pm2 } from './pm2';
import { promClient } from './prom-client';
import { proxyCom } from './proxy-com';
import { smallTalk } from './small-talk';
import { socketIo } from './socket-io';
import { sockly } from './sockly';
import { stagehand } from './stagehand';
import { workerpool } from './workerpool';
import { wormhole1 } from './wormhole-1';
import { wormhole2 } from './wormhole-2';

/**
 * The decoders that are selected by a key. If two share a key, the first match wins, so the weakest signature is last.
 */
export const BUILT_IN: readonly BuiltIn[] = [
  jsonRpc,
  socketIo,
  pm2,
  tinypool,
  piscina,
  stagehand,
  jarvice,
  comlink,
  birpc,
  promClient,
  nodeClusterIpc,
  wormhole1,
  wormhole2,
  bitsMessageCenter,
  clusterCallbackRouting,
  smallTalk,
  proxyCom,
  sockly,
  workerpool,
  coprocess,
];
