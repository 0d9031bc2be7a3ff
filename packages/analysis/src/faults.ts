// Which events report a fault.
import { type TraceEvent, amount } from './trace/model';

const ALWAYS = new Set([
  'backlog',
  'blocked',
  'blocking',
  'connection-waiting',
  'heap-high',
  'large',
  'lines-lost',
  'listen-failed',
  'mangled',
  'notice',
  'oom-kill',
  'start-failed',
  'start-timeout',
  'unacknowledged',
  'uncaught',
  'unsent',
  'write-failed',
]);

/** By its own fields. Whether someone had asked for an exit takes other lines. */
export function isFault(event: TraceEvent): boolean {
  const { name, fields } = event;
  if (name === 'hidden') return fields.what !== 'sent' && fields.what !== 'received';
  if (name !== 'exit') return ALWAYS.has(name);
  return amount(event, 'code') > 0 || !['null', 'SIGTERM', 'SIGINT'].includes(fields.signal ?? 'null');
}
