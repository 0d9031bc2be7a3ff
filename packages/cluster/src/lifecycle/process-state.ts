import type { Frame, GivenFields, HookName } from '@ipc-trace/ipc-logger';
import type { Identity } from '../host/identity';
import { ChildProcesses } from './child-processes';
import type { HttpActivity } from './http-activity';
import type { Peer } from './peer';
import { Shutdown } from './shutdown';
import { Startup } from './startup';

/** What the hooks have reported about this process and its peers. Monitors and the message path read it. */
export class ProcessState {
  readonly self: Identity;
  readonly startup: Startup;
  readonly shutdown: Shutdown;
  readonly children = new ChildProcesses();
  /** One for each open channel. */
  readonly peers = new Set<Peer>();
  /** The hooks into a launcher that should have attached and did not. */
  readonly missingHooks = new Set<HookName>();
  /** Set if this process is a launcher, such as Egg's master. */
  launcher: string | undefined;
  /** The folder of the one application that it runs. */
  program: string | undefined;
  /** That launcher runs in a mode for development. */
  isDevelopment = false;
  /** That launcher announces when the service is ready, and has not done so yet. */
  isUnready = false;
  /** When the event loop last resumed after it was blocked. */
  lastBlockEnd = 0;
  /** Returns undefined in a process without an HTTP server. */
  countRequests: (() => GivenFields<'requests'> | undefined) | undefined;
  /** Starts a new count of responses. Returns undefined in a process without an HTTP server. */
  takeHttpActivity: (() => HttpActivity | undefined) | undefined;
  /** With stacks on: starts taking a stack four times a second. The result ends that, and returns the stacks. */
  sampleStacks: (() => (() => Frame[][]) | undefined) | undefined;
  /** Whether any server of this process accepts connections. */
  isListening: (() => boolean) | undefined;

  constructor(self: Identity) {
    this.self = self;
    this.startup = new Startup(self);
    this.shutdown = new Shutdown(self);
  }

  /** Each connected process or thread, once. */
  get mainPeers(): Peer[] {
    return [...this.peers].filter(({ ends }) => !ends.isSecondary);
  }
}
