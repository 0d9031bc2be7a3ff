import { busyPeerMonitor } from './busy-peers';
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
import { processInfoMonitor } from './process-info';
import { resourceLimitMonitor } from './resource-limits';
import { responseMonitor } from './responses';
import { restartMonitor } from './restarts';
import { shutdownProgressMonitor } from './shutdown-progress';
import { startupTaskMonitor } from './startup-tasks';
import { workerMonitor } from './workers';

/** The monitors of every traced process, in the order in which they run. */
export const MONITORS: readonly MonitorDefinition[] = [
  // First, because other monitors ask when the last block ended.
  eventLoopBlockMonitor,
  processInfoMonitor,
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
  missingHookMonitor,
  openRequestMonitor,
  responseMonitor,
  workerMonitor,
  outageMonitor,
  restartMonitor,
  oomKillMonitor,
  messageCountMonitor,
  openCallMonitor,
  errorReplyMonitor,
  busyPeerMonitor,
  cpuProfileMonitor,
  heapProfileMonitor,
];
