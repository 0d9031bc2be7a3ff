import type { ChannelFacts, ProcessFacts } from '../facts';
import type { Handoff, Identity } from '../host/identity';
import type { Integrations } from '../integrations/integration';

/** What every hook is given. */
export interface Scope {
  readonly self: Identity;
  readonly facts: ProcessFacts;
  /** By the name of their launcher. */
  integrations: Integrations;
  /** The channel to a child that has not exited. */
  channelOf(this: void, pid: unknown): ChannelFacts | undefined;
  /** What to tell a child, or a thread. */
  handoffFor(channel: string | undefined, stdout: 'piped' | 'inherited' | 'other'): Handoff;
}
