import type { OpenRequest } from '../lifecycle/http-activity';
import { defineMonitor } from './monitor';

/** Ages in heartbeat intervals. By default they are 1 s and 20 s. */
const UNANSWERED_AFTER = 0.1;
const HANGING_AFTER = 2;

/** Reports the number of HTTP responses and of 5xx responses, and how long the open requests have waited. */
export const responseMonitor = defineMonitor('responses', ({ state, log }) => ({
  heartbeat(now) {
    const activity = state.takeHttpActivity?.();
    if (!activity) return undefined;
    const { answered, failed, slowestMicros, open } = activity;
    const ageMs = ({ since }: OpenRequest): number => (now - since) / 1000;
    const oldestMs = (requests: OpenRequest[]): number =>
      requests.reduce((oldest, request) => Math.max(oldest, ageMs(request)), 0);
    const unansweredFor = (intervals: number): OpenRequest[] =>
      open.filter((request) => request.isUnanswered && ageMs(request) >= intervals * log.settings.heartbeatMs);
    const hanging = unansweredFor(HANGING_AFTER);
    return {
      answered,
      failed: failed || undefined,
      slowestMs: slowestMicros / 1000 || undefined,
      oldestMs: oldestMs(open.filter(({ isStream }) => !isStream)),
      unanswered: unansweredFor(UNANSWERED_AFTER).length || undefined,
      hanging: hanging.length || undefined,
      hangingMs: oldestMs(hanging) || undefined,
    };
  },
}));
