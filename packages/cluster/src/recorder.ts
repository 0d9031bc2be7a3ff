import { judgeVariablesAgain, setKeyPatterns } from '@ipc-trace/ipc-logger';
import { Heartbeat } from './heartbeat';
import { wallClock } from './host/builtins';
import type { Identity } from './host/identity';
import { system } from './host/system';
import { TICK_MS } from './host/timer';
import type { ChannelEnds } from './lifecycle/peer';
import { ProcessState } from './lifecycle/process-state';
import { Channel } from './messages/channel';
import { ChannelContext } from './messages/channel-context';
import { FaultLimit } from './messages/faults';
import { MONITORS } from './monitors';
import { MonitorRegistry } from './monitors/registry';
import { ProcessLog } from './process-log';
import { type Settings, readSettings } from './settings/settings';
import { LogWriter } from './sinks/log-writer';
import type { Output } from './sinks/output';

const COUNTS_EVERY_MICROS = 0.9e6;

/** Connects the message path, the monitors and the writer of one process. It starts, configures, ticks and stops them. */
export class Recorder {
  readonly writer: LogWriter;
  readonly state: ProcessState;
  readonly monitors = new MonitorRegistry();
  readonly channels: ChannelContext;
  readonly log: ProcessLog;
  readonly #heartbeat: Heartbeat;
  readonly #onStart: () => void;
  /** The key patterns that the apps of a launcher want masked. */
  readonly #peerRedactPatterns = new Set<string>();
  #lastTickAt = NaN;
  #lastCountsAt = 0;

  constructor(
    self: Identity,
    output: Output,
    settings: Settings,
    onStart: () => void,
    isOptional: FaultLimit['isOptional'] = () => false,
  ) {
    const faultLimit = new FaultLimit(isOptional);
    this.writer = new LogWriter(self, output, settings);
    this.state = new ProcessState(self);
    this.channels = new ChannelContext(this.writer, this.state, this.monitors, faultLimit);
    this.log = new ProcessLog(this.writer, this.monitors, faultLimit);
    this.#heartbeat = new Heartbeat(this.writer, this.state, this.monitors);
    this.#onStart = onStart;
    this.configure(settings);
  }

  configure(settings: Settings): void {
    this.writeCounts(true);
    setKeyPatterns([...settings.redact, ...this.#peerRedactPatterns], settings.show);
    judgeVariablesAgain();
    this.channels.configure(settings);
    this.writer.configure(settings);
    this.monitors.notify('configured');
  }

  /** `ipc-trace set` has changed a setting. The event is logged under whichever of the two levels allows it. */
  changeLive(settings: Settings): void {
    const { level, stacks } = settings;
    if (level === 'none') this.log.event('level', { level });
    this.configure(settings);
    this.log.event('level', { level, stacks });
  }

  /** Nothing is measured or written until the process has a channel or a server, or is about to. */
  start(): void {
    const { writer, state, log } = this;
    if (writer.isOpen) return;
    writer.open();
    const clock = { now: () => state.self.now(), wallMs: wallClock };
    this.monitors.start(MONITORS, { clock, system, state, log });
    this.#lastTickAt = state.self.now();
    this.#heartbeat.start(this.#lastTickAt);
    this.configure(writer.settings);
    this.#onStart();
  }

  openChannel(ends: ChannelEnds): Channel {
    this.start();
    const redact = ends.launch?.environment ? readSettings({}, ends.launch.environment).redact : [];
    for (const pattern of redact) this.#peerRedactPatterns.add(pattern);
    if (redact.length > 0) this.configure(this.writer.settings);
    if (ends.role === 'agent') this.state.self.agentId = ends.peerId;
    return new Channel(this.channels, ends);
  }

  tick(): void {
    const now = (this.writer.roughMicros = this.state.self.now());
    this.channels.tick(now);
    this.#lastTickAt = now;
    this.writer.maintain();
    this.monitors.tick(now);
    const isHeartbeat = this.#heartbeat.tick(now);
    if (!isHeartbeat && now - this.#lastCountsAt < COUNTS_EVERY_MICROS) return;
    this.#lastCountsAt = now;
    this.writeCounts(isHeartbeat);
  }

  /** For a thread in which the timer cannot run. */
  tickIfDue(): void {
    if (this.state.self.now() - this.#lastTickAt > TICK_MS * 1000) this.tick();
  }

  /** Logs what has only been counted so far. */
  writeCounts(isAll: boolean): void {
    this.writer.reportLosses();
    this.channels.writeCounts(isAll);
    this.log.writeCounts();
  }

  /** Logs everything that is pending, before the last line of the process or of the tracer. */
  finish(): void {
    this.monitors.notify('flush');
    this.monitors.notify('stop');
    this.writer.maintain();
    this.writeCounts(true);
  }

  stop(): void {
    this.finish();
    this.log.event('stop', {});
    this.writer.close();
  }
}
