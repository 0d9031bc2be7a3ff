import type { Summary } from '@ipc-trace/ipc-logger';
import type { Handle } from './handle';
import type { Action } from './rate-limit';

/** One message at one end of a channel. */
export interface MessageRecord {
  message: unknown;
  summary: Summary;
  action: Action;
  isSent: boolean;
  /** Absent on Node's cluster messages, and on messages that never entered the channel. */
  number: number | undefined;
  /** Absent on a message that is not logged. */
  micros: number | undefined;
  handle: Handle | undefined;
}
