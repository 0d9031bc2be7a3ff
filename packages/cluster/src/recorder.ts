// The recording of one process: what its channels share, and what it reports about itself.
import {
  Conversation,
  type EventName,
  type GivenFields,
  type HookName,
  STOP_SIGNALS,
  actionFilter,
  debug,
  judgeVariablesAgain,
  setKeyPatterns,
} from '@ipc-trace/ipc-logger';
import type { ChannelEnds, ErrorEvent, ProcessFacts } from './facts';
import { Heartbeat } from './heartbeat';
import { uptime, wallClock } from './host/builtins';
import type { Identity } from './host/identity';
import type { Launch } from './host/launch';
import { system } from './host/system';
import type { Remover } from './host/wrap';
import { ProcessState } from './lifecycle/process-state';
import { Channel } from './messages/channel';
import type { ChannelContext } from './messages/channel-context';
import { FaultLimit } from './messages/faults';
import { RateLimit } from './messages/rate-limit';
import { Relays } from './messages/relays';
import { MONITORS } from './monitors';
import type { Monitor } from './monitors/monitor';
import { MonitorRegistry } from './monitors/registry';
import { ProcessEvents, errorFields } from './process-log';
import { type Settings, readSettings } from './settings/settings';
import { LogWriter } from './sinks/log-writer';
import type { Output } from './sinks/output';

export const TICK_MS = 250;
const DEFAULT_RATE = 100;
const COUNTS_EVERY_MICROS = 0.9e6;
/** An exit this soon after an uncaught error is its consequence, whatever the code. */
const FATAL_WITHIN_MICROS = 5e6;

export class Recorder implements ProcessFacts, ChannelContext {
  readonly writer: LogWriter;
  readonly heartbeat: Heartbeat;
  readonly state: ProcessState;
  readonly relays = new Relays();
  readonly faultLimit: FaultLimit;
  readonly monitors = new MonitorRegistry();
  readonly pendingCounts: ChannelContext['pendingCounts'] = new Set();
  limit = new RateLimit(DEFAULT_RATE);
  readonly #onFirstChannel: () => void;
  /** What the apps of a launcher want masked. */
  readonly #peersRedact = new Set<string>();
  readonly #processEvents: ProcessEvents;
  #isChatter: Launch['isChatter'];
  #lastTick = NaN;
  #lastCounts = 0;
  #lastUncaught = -Infinity;
  #hasEnded = false;

  constructor(
    self: Identity,
    output: Output,
    settings: Settings,
    onFirstChannel: () => void,
    isOptional: FaultLimit['isOptional'] = () => false,
  ) {
    this.writer = new LogWriter(self, output, settings);
    this.state = new ProcessState(self);
    this.#onFirstChannel = onFirstChannel;
    this.heartbeat = new Heartbeat(this.writer, this.monitors, this.state);
    this.faultLimit = new FaultLimit(isOptional);
    this.#processEvents = new ProcessEvents(this.writer, this.faultLimit, this.monitors);
    this.#isChatter = self.launch?.isChatter;
    this.configure(settings);
  }

  configure(settings: Settings): void {
    const { writer } = this;
    const { level, rate = level === 'verbose' ? 0 : DEFAULT_RATE } = settings;
    const wasOff = writer.settings.level === 'none';
    const isWanted = actionFilter(settings.filter);
    this.#writeCounts(true);
    writer.settings = settings;
    writer.output.configure(settings);
    setKeyPatterns([...settings.redact, ...this.#peersRedact], settings.show);
    judgeVariablesAgain();
    this.limit = new RateLimit(rate, (name) => {
      if (level === 'none' || !isWanted(name)) return 'skip';
      return this.#isChatter?.(name) ? 'count' : 'log';
    });
    if (wasOff) for (const peer of this.state.peers) peer.conversation = new Conversation();
    if (!writer.isOpen) return;
    if (level !== 'none') writer.output.probeFile();
    writer.reportFileError();
    for (const text of settings.notices) writer.notice(text);
    this.monitors.notify('configured');
  }

  /** `ipc-trace set` has changed the level. The line is written while either level allows one. */
  changeLevel(settings: Settings): void {
    if (settings.level === 'none') this.event('level', { level: settings.level });
    this.configure(settings);
    this.event('level', { level: settings.level });
  }

  /** The process has its first channel, or is about to. */
  wake(): void {
    if (this.writer.isOpen) return;
    this.writer.output.prepare();
    this.writer.open();
    const clock = { now: () => this.state.self.now(), wallMs: wallClock };
    this.monitors.start(MONITORS, { clock, system, state: this.state, log: this.#processEvents });
    this.heartbeat.begin();
    this.#lastTick = this.writer.self.now();
    this.configure(this.writer.settings);
    this.#onFirstChannel();
  }

  openChannel(ends: ChannelEnds): Channel {
    this.wake();
    const redact = ends.launch?.environment ? readSettings({}, ends.launch.environment).redact : [];
    for (const pattern of redact) this.#peersRedact.add(pattern);
    if (redact.length > 0) this.configure(this.writer.settings);
    if (ends.role === 'agent') this.writer.self.agentId = ends.peerId;
    return new Channel(this, ends);
  }

  tick(): void {
    const { writer } = this;
    const now = writer.self.now();
    const seconds = (now - this.#lastTick) / 1e6;
    this.#lastTick = writer.roughMicros = now;
    this.limit.tick(seconds);
    this.faultLimit.tick(seconds);
    this.relays.forget();
    writer.reportFileError();
    writer.output.eachOwnSink('maintain');
    this.monitors.tick(now);
    const isHeartbeat = this.heartbeat.tick(now);
    if (!isHeartbeat && now - this.#lastCounts < COUNTS_EVERY_MICROS) return;
    this.#lastCounts = now;
    this.#writeCounts(isHeartbeat);
  }

  /** Writes down what has only been counted so far. */
  #writeCounts(isAll: boolean): void {
    this.writer.reportLosses();
    for (const channel of this.pendingCounts) channel.writeCounts(isAll);
    this.#processEvents.writeCounts();
  }

  /** Before the last lines of the process, or of the tracer. */
  #finish(): void {
    this.monitors.notify('flush');
    this.monitors.notify('stop');
    this.writer.reportFileError();
    this.writer.output.eachOwnSink('maintain');
    this.#writeCounts(true);
  }

  stop(): void {
    this.#finish();
    this.event('stop');
    this.writer.settings = { ...this.writer.settings, level: 'none' };
    this.writer.output.eachOwnSink('close');
  }

  get lastBlockEnd(): number {
    return this.state.lastBlockEnd;
  }

  becameMaster(launch?: Pick<Launch, 'launcher' | 'isChatter' | 'hasRouter'>): void {
    this.writer.self.name = 'master';
    this.state.launcher ??= launch?.launcher;
    this.relays.isRouter ||= launch?.hasRouter === true;
    this.#isChatter ??= launch?.isChatter;
  }

  addMonitor(name: string, monitor: Monitor): Remover {
    return this.monitors.add(name, monitor);
  }

  countsRequests(count: ProcessState['countRequests']): Remover {
    this.state.countRequests = count;
    return () => void (this.state.countRequests = undefined);
  }

  tracksServers(isListening: () => boolean): Remover {
    this.state.isListening = isListening;
    return () => void (this.state.isListening = undefined);
  }

  loadedSoon(): void {
    this.state.startup.completeSoon();
  }

  loaded(): void {
    this.state.startup.complete();
  }

  startsWith(openTasks: () => string[]): void {
    if (!this.state.startup.isComplete) this.state.startup.openTasks = openTasks;
  }

  beginsToStop(how?: string): void {
    this.state.shutdown.begin(how);
    this.monitors.notify('stopping');
  }

  gotSignal(signal: string): void {
    if (STOP_SIGNALS.includes(signal)) this.beginsToStop(signal);
    this.event('signal', { signal });
  }

  /** No timer runs in a thread that only ever waits this way. */
  idle(isOver: boolean): void {
    if (!this.writer.isOpen) return;
    const now = this.writer.self.now();
    if (isOver) return this.monitors.notify('woke', now);
    if (now - this.#lastTick > TICK_MS * 1000) this.tick();
    this.writer.output.rest();
  }

  threw(event: ErrorEvent, thrown: unknown, fields?: GivenFields<'listener-failed'>): void {
    if (!this.writer.isOpen || (event === 'start-failed' && this.state.startup.isComplete)) return;
    if (event !== 'listener-failed') this.#lastUncaught = this.writer.self.now();
    this.#processEvents.event(event, { ...errorFields(thrown), ...fields });
  }

  event<Name extends EventName>(name: Name, fields: GivenFields<Name> = {}): void {
    this.#processEvents.event(name, fields);
  }

  notice(text: string): void {
    this.writer.notice(text);
  }

  hookMissing(name: HookName): void {
    debug(() => `cannot attach the hook ${name}`);
    this.state.missingHooks.add(name);
  }

  whenLoaded(action: () => void): void {
    this.state.startup.whenComplete(action);
  }

  signalsItself(fields: GivenFields<'signal'>): void {
    this.monitors.notify('flush');
    this.#writeCounts(true);
    this.event('signal', fields);
    this.writer.output.eachOwnSink('flush');
  }

  beginsToExit(): void {
    this.writer.output.eachOwnSink('beginExit');
  }

  exits(code: number, hasDrained: boolean): void {
    const { writer } = this;
    if (this.#hasEnded || !writer.isOpen) return;
    this.#hasEnded = true;
    this.#finish();
    this.monitors.notify('exit');
    const hasThrown = writer.self.now() - this.#lastUncaught < FATAL_WITHIN_MICROS;
    const isFault = (hasThrown && !hasDrained) || (code !== 0 && !this.state.shutdown.isStopping);
    const lived = isFault ? uptime() * 1000 : undefined;
    this.event('end', { code, drained: hasThrown && hasDrained, lived });
    writer.reportFileError();
    writer.output.eachOwnSink('drain');
  }
}
