// Watches the process itself: its start, its event loop, its heap and its stop. Writes its heartbeats.
import { type Fields, builtin } from '@ipc-trace/ipc-logger';
import { getActiveResourcesInfo, setImmediate } from '../host/builtins';
import { outOfMemoryKills } from '../host/linux';
import { attempt } from '../host/wrap';
import { isStdoutPipedByParent } from '../sinks/stdout-target';
import type { ChannelEnds } from './facts';
import { HeapWatch } from './heap-watch';
import type { Journal } from './journal';
import { PeerWatch } from './peer-watch';
import { StackWatch } from './stack-watch';
import { StallWatch } from './stall-watch';

const EGG_READY = ['agent-start', 'app-start', 'listening', 'reuse-port-listening'];
/** Code that loads after an `await` blocks too, so until a process has started only a block this long counts. */
const LONG_BLOCK_MS = 3000;
/** A stop that has become slow gets one early heartbeat, to say what holds it. */
const STOP_PULSE_MICROS = 3.1e6;

export interface OpenChannel {
  readonly ends: ChannelEnds;
  readonly receivedCount: number;
}

/** As in `TCPSocketWrap:2,Timeout:1`. */
function tally(names: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => `${name}:${count}`).join();
}

export class Health {
  /** Loading code blocks the event loop too, so blocks count only from here on. */
  hasStarted = false;
  isStopping = false;
  openTasks: (() => string[]) | undefined;
  readonly stalls = new StallWatch();
  readonly #journal: Journal;
  readonly #peers = new PeerWatch();
  #heap: HeapWatch | undefined;
  #stacks: StackWatch | undefined;
  #nextPulse = Infinity;
  #hasTicked = false;
  #isIntroduced = false;
  /** The kills that are accounted for, and the counter at the last heartbeat. */
  #kills: { known: number; lastRead: number } | undefined;

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  /** The process has its first channel. */
  begin(): void {
    const now = this.#journal.self.now();
    this.#heap = attempt(() => new HeapWatch());
    this.#nextPulse = now + this.#journal.settings.heartbeatMs * 1000;
    this.stalls.restart(now);
  }

  applySettings(): void {
    const { self, settings } = this.#journal;
    if (!settings.stacks) return this.stop();
    this.#stacks ??= attempt(() => StackWatch.start(self, settings, !isStdoutPipedByParent(self)));
    this.#stacks?.set('isMuted', settings.level === 'none');
    this.#stacks?.set('hasStarted', this.hasStarted);
  }

  stop(): void {
    this.#stacks = void this.#stacks?.stop();
  }

  /** What a process says once, on the first event of its first channel, and on its first fork. */
  takeIntroduction(isFork: boolean): Fields {
    const { self, settings, output } = this.#journal;
    const oomKills = isFork && !this.#kills ? outOfMemoryKills() : undefined;
    if (oomKills !== undefined) this.#kills = { known: oomKills, lastRead: oomKills };
    if (this.#isIntroduced || self.threadId !== 0) return { oomKills };
    this.#isIntroduced = true;
    return {
      oomKills,
      host: attempt(() => builtin('node:os').hostname()),
      every: settings.heartbeatMs,
      sink: output.sinkName,
      stacks: this.#stacks && 1,
      ...this.#heap?.fields(),
    };
  }

  takeOutOfMemoryKill(): boolean {
    return this.#kills !== undefined && (outOfMemoryKills() ?? 0) > this.#kills.known && ++this.#kills.known > 0;
  }

  started(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.openTasks = undefined;
    this.stalls.restart(this.#journal.self.now());
    this.#stacks?.set('hasStarted', true);
    this.#stacks?.runs();
  }

  startedSoon(): void {
    if (!this.hasStarted && !this.#journal.self.isEggWorker) setImmediate(() => this.started()).unref();
  }

  /** A process that takes a message has loaded. Egg's workers say so themselves. */
  noteStartUp(action: string, isSent: boolean): void {
    if (!this.#journal.self.isEggWorker ? !isSent : isSent ? EGG_READY.includes(action) : action === 'egg-ready')
      this.started();
  }

  askedToStop(): void {
    if (!this.isStopping) this.#nextPulse = Math.min(this.#nextPulse, this.#journal.self.now() + STOP_PULSE_MICROS);
    this.isStopping = true;
  }

  /** The event loop runs. `action` is that of a message that gets a line. */
  took(action: string | undefined, now: number): void {
    const block = this.stalls.runs(now, action);
    const stack = this.#stacks?.runs();
    if (!block) return;
    const isLong = this.#hasTicked && block.ms >= LONG_BLOCK_MS && !this.#journal.self.isEggWorker;
    if (this.hasStarted || isLong) this.#journal.event('blocked', { ...block, ...stack }, 'warn', now);
  }

  /** True if it was time for a heartbeat. */
  tick(now: number, channels: readonly OpenChannel[]): boolean {
    const { self, settings } = this.#journal;
    this.took(undefined, now);
    this.stalls.tick();
    this.#hasTicked = true;
    const peers = channels.flatMap(({ ends }) => (self.threadId === 0 && /^\d+$/.test(ends.peerId) ? ends.peerId : []));
    this.#peers.tick(peers);
    this.#stacks?.set('isMaster', self.name === 'master');
    if (this.#heap?.tick()) this.#journal.event('heap-high', this.#heap.fields(), 'warn');
    if (now < this.#nextPulse) return false;
    this.#nextPulse = now + settings.heartbeatMs * 1000;
    // A kill that no exit has claimed for a whole pulse was not that of our child.
    if (this.#kills)
      this.#kills = { known: Math.max(this.#kills.known, this.#kills.lastRead), lastRead: outOfMemoryKills() ?? 0 };
    const isOfInterest =
      self.threadId === 0 ? channels.length > 0 || this.isStopping || self.name === 'master' : self.isEggWorker;
    if (isOfInterest && settings.level !== 'none') this.#journal.event('alive', this.#signOfLife(channels, peers));
    return true;
  }

  #signOfLife(channels: readonly OpenChannel[], peers: readonly string[]): Fields {
    const { self, settings, output } = this.#journal;
    const counted = channels.filter(({ ends }) => ends.countsReceived !== false);
    const isStarting = self.isEggWorker && !this.hasStarted;
    return {
      every: settings.heartbeatMs,
      ...this.#heap?.fields(),
      took: counted.map(({ ends, receivedCount }) => `${ends.peerId}:${receivedCount}`).join() || undefined,
      busy: this.#peers.takeBusy(peers),
      sink: output.sinkName,
      handles: this.isStopping ? tally(getActiveResourcesInfo()) : undefined,
      starting: isStarting ? 1 : undefined,
      ...(isStarting && this.taskFields()),
    };
  }

  /** Egg's start-up tasks that are still open. */
  taskFields(): Fields {
    const tasks = attempt(() => this.openTasks?.()) ?? [];
    return Object.fromEntries(tasks.slice(0, 3).map((task, index) => [`task${index + 1}`, task.slice(0, 200)]));
  }
}
