import { birpc } from './birpc';
import { bitsMessageCenter } from './bits-message-center';
import { clusterCallbackRouting } from './cluster-callback-routing';
import { clusterMessages } from './cluster-messages';
import { clusterToWinston } from './cluster-to-winston';
import { comlink } from './comlink';
import { coprocess } from './coprocess';
import type { Decoder } from './decoder';
import { jarvice } from './jarvice';
import { nodeClusterIpc } from './node-cluster-ipc';
import { promClient } from './prom-client';
import { proxyCom } from './proxy-com';
import { smallTalk } from './small-talk';
import { sockly } from './sockly';
import { stagehand } from './stagehand';
import { wormhole1 } from './wormhole-1';
import { wormhole2 } from './wormhole-2';

/** Where two share a key, the first to claim a message has it, so the weakest signature stands last. */
export const BUILT_IN: readonly Decoder[] = [
  clusterToWinston,
  clusterMessages,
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
  coprocess,
];
