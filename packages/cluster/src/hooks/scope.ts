import type { Handoff, Identity } from '../host/identity';
import type { ProcessFacts } from '../recording/facts';

/** What every hook is given. */
export interface Scope {
  readonly self: Identity;
  readonly facts: ProcessFacts;
  /** What to tell a child, or a thread. */
  handoffFor(channel: string | undefined, stdout: 'piped' | 'inherited' | 'other'): Handoff;
}
