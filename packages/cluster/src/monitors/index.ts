import { busyPeerMonitor } from './busy-peers';
import { childGrowthMonitor } from './child-growth';
import { clockStepMonitor } from './clock-steps';
import { cpuProfileMonitor } from './cpu-profile';
import { cpuThrottlingMonitor } from './cpu-throttling';
import { cpuUsageMonitor } from './cpu-usage';
import { cpuWaitMonitor } from './cpu-wait';
import { descriptorMonitor } from './descriptors';
import { errorReplyMonitor } from './error-replies';
import { eventLoopBlockMonitor } from './event-loop-blocks';
import { eventLoopDelayMonitor } from './event-loop-delay';
import { eventLoopUtilizationMonitor } from './event-loop-utilization';
import { garbageCollectionMonitor } from './garbage-collection';
import { groupSignalMonitor } from './group-signals';
import { heapMonitor } from './heap';
import { heapProfileMonitor } from './heap-profile';
import { listenerTimeMonitor } from './listener-time';
import { liveHeapMonitor } from './live-heap';
import { messageCountMonitor } from './message-counts';
import { missingHookMonitor } from './missing-hooks';
import type { MonitorDefinition } from './monitor';
import { oomKillMonitor } from './oom-kills';
import { openCallMonitor } from './open-calls';
import { openRequestMonitor } from './open-requests';
import { outageMonitor } from './outages';
import { packageInfoMonitor } from './package-info';
import { processInfoMonitor } from './process-info';
import { resourceLimitMonitor } from './resource-limits';
import { responseMonitor } from './responses';
import { restartMonitor } from './restarts';
import { shutdownProgressMonitor } from './shutdown-progress';
import { startupTaskMonitor } from './startup-tasks';
import { unreplacedWorkerMonitor } from './unreplaced-workers';
import { workerMonitor } from './workers';

/** The monitors of every traced process, in the order in which they run. */
export const MONITORS: readonly MonitorDefinition[] = [
  // First, because other monitors ask when the last block ended.
  eventLoopBlockMonitor,
  processInfoMonitor,
  packageInfoMonitor,
  heapMonitor,
  descriptorMonitor,
  resourceLimitMonitor,
  cpuUsageMonitor,
  cpuWaitMonitor,
  cpuThrottlingMonitor,
  eventLoopUtilizationMonitor,
  eventLoopDelayMonitor,
  garbageCollectionMonitor,
  liveHeapMonitor,
  listenerTimeMonitor,
  clockStepMonitor,
  startupTaskMonitor,
  shutdownProgressMonitor,
  groupSignalMonitor,
  missingHookMonitor,
  openRequestMonitor,
  responseMonitor,
  workerMonitor,
  unreplacedWorkerMonitor,
  outageMonitor,
  restartMonitor,
  childGrowthMonitor,
  oomKillMonitor,
  messageCountMonitor,
  openCallMonitor,
  errorReplyMonitor,
  busyPeerMonitor,
  cpuProfileMonitor,
  heapProfileMonitor,
];
