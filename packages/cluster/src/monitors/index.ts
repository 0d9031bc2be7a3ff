import { clockStepMonitor } from './clock-steps';
import { descriptorMonitor } from './descriptors';
import { eventLoopBlockMonitor } from './event-loop-blocks';
import { heapMonitor } from './heap';
import { missingHookMonitor } from './missing-hooks';
import type { MonitorDefinition } from './monitor';
import { openRequestMonitor } from './open-requests';
import { processInfoMonitor } from './process-info';
import { shutdownProgressMonitor } from './shutdown-progress';
import { startupTaskMonitor } from './startup-tasks';

/** The monitors of every traced process, in the order in which they run. */
export const MONITORS: readonly MonitorDefinition[] = [
  // First, because other monitors ask when the last block ended.
  eventLoopBlockMonitor,
  processInfoMonitor,
  heapMonitor,
  descriptorMonitor,
  clockStepMonitor,
  startupTaskMonitor,
  shutdownProgressMonitor,
  missingHookMonitor,
  openRequestMonitor,
];
