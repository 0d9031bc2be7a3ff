import type { ChannelFacts, ProcessFacts } from '../facts';
import type { Handoff, Identity } from '../host/identity';
import type { Integrations } from '../integrations/integration';

/** The dependencies that every hook receives. */
export interface Scope {
  readonly self: Identity;
  readonly facts: ProcessFacts;
  /** By the launcher's name. */
  integrations: Integrations;
  /** The channel to a child that has not exited. */
  channelOf(this: void, pid: unknown): ChannelFacts | undefined;
  /** Builds the data that a child or a thread receives from this process. */
  handoffFor(channel: string | undefined, stdout: 'piped' | 'inherited' | 'other'): Handoff;
}
