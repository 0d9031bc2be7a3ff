import { closeHooksSkipped } from '../integrations/egg/rules/close-hooks-skipped';
import { leaderMissing } from '../integrations/egg/rules/leader-missing';
import { listenerFailed } from '../integrations/egg/rules/listener-failed';
import { scheduleCut } from '../integrations/egg/rules/schedule-cut';
import { scheduleDoubled } from '../integrations/egg/rules/schedule-doubled';
import { scheduleFailed } from '../integrations/egg/rules/schedule-failed';
import { scheduleOverlap } from '../integrations/egg/rules/schedule-overlap';
import { scheduleStale } from '../integrations/egg/rules/schedule-stale';
import { backlog } from './backlog';
import { channelStuck } from './channel-stuck';
import { childrenAccumulating } from './children-accumulating';
import { cpuStarved } from './cpu-starved';
import { crashLoop } from './crash-loop';
import { deliberateExit } from './deliberate-exit';
import { descriptorsHigh } from './descriptors-high';
import { frequentRestarts } from './frequent-restarts';
import { heapHigh } from './heap-high';
import { ignoredSignal } from './ignored-signal';
import { largePayload } from './large-payload';
import { listenFailed } from './listen-failed';
import { endedHosts } from './log-gap/ended-hosts';
import { holes } from './log-gap/holes';
import { clockSteps, pauses } from './log-gap/lost-time';
import { missingHooks } from './log-gap/missing-hooks';
import { bareLines, missingLog } from './log-gap/missing-log';
import { rateLimited } from './log-gap/rate-limited';
import { notices, unwrittenLines } from './log-gap/tracer-errors';
import { uncountedRequests } from './log-gap/uncounted-requests';
import { unread } from './log-gap/unread';
import { logStale } from './log-stale';
import { mangledPayload } from './mangled-payload';
import { masterGone } from './master-gone';
import { memoryGrowth } from './memory-growth';
import { messageDelay } from './message-delay';
import { messageDropped } from './message-dropped';
import { messageLost } from './message-lost';
import { neverReady } from './never-ready';
import { notListening } from './not-listening';
import { otherFault } from './other-fault';
import { overloaded } from './overloaded';
import { requestsCut } from './requests-cut';
import { requestsHanging } from './requests-hanging';
import { sessionMisrouted } from './session-misrouted';
import { slowShutdown } from './slow-shutdown';
import { stalled } from './stalled';
import { startFailed } from './start-failed';
import { strandedConnections } from './stranded-connections';
import { unansweredCall } from './unanswered-call';
import { uncaughtError } from './uncaught-error';
import { unevenLoad } from './uneven-load';
import { workerDied } from './worker-died';
import { workerFailing } from './worker-failing';
import { workersMissing } from './workers-missing';

/** Causes before their consequences, and the fallbacks last. */
export const RULES = [
  logStale,
  startFailed,
  listenFailed,
  masterGone,
  leaderMissing,
  neverReady,
  crashLoop,
  workerDied,
  workersMissing,
  frequentRestarts,
  notListening,
  slowShutdown,
  closeHooksSkipped,
  requestsCut,
  strandedConnections,
  scheduleCut,
  deliberateExit,
  childrenAccumulating,
  descriptorsHigh,
  memoryGrowth,
  heapHigh,
  cpuStarved,
  overloaded,
  stalled,
  messageDelay,
  requestsHanging,
  workerFailing,
  channelStuck,
  ignoredSignal,
  backlog,
  largePayload,
  mangledPayload,
  messageDropped,
  messageLost,
  unansweredCall,
  listenerFailed,
  scheduleStale,
  scheduleOverlap,
  scheduleFailed,
  scheduleDoubled,
  unevenLoad,
  sessionMisrouted,
  pauses,
  clockSteps,
  rateLimited,
  unwrittenLines,
  notices,
  missingHooks,
  uncountedRequests,
  holes,
  unread,
  missingLog,
  bareLines,
  endedHosts,
  uncaughtError,
  otherFault,
] as const;

export const FINDING_KINDS = [...new Set(RULES.map(({ kind }) => kind))];
