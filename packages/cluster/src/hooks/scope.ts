import type { ChannelFacts, ProcessFacts } from '../facts';
import type { Handoff, Identity } from '../host/identity';
import type { Remover } from '../host/wrap';
import type { Integrations } from '../integrations/integration';

/** What every hook is given. */
export interface Scope {
  readonly self: Identity;
  readonly facts: ProcessFacts;
  /** By the name of their launcher. */
  integrations: Integrations;
  /** The channel to a child that has not exited. */
  channelOf(this: void, pid: unknown): ChannelFacts | undefined;
  /** Calls `action` a few times a second, once the process has had a channel. */
  onTick(this: void, action: () => void): Remover;
  /** What to tell a child, or a thread. */
  handoffFor(channel: string | undefined, stdout: 'piped' | 'inherited' | 'other'): Handoff;
}
