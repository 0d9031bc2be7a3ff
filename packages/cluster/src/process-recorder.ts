import { type EventName, type GivenFields, type HookName, STOP_SIGNALS, debug } from '@ipc-trace/ipc-logger';
import type { ChannelEnds, ChannelFacts, ErrorEvent, MasterLaunch, ProcessFacts } from './facts';
import { uptime } from './host/builtins';
import { errorFields } from './host/compiled';
import type { Remover } from './host/wrap';
import type { ProcessState } from './lifecycle/process-state';
import type { Monitor } from './monitors/monitor';
import type { Recorder } from './recorder';

/** An exit this soon after an uncaught error is its consequence, whatever the exit code. */
const FATAL_WITHIN_MICROS = 5e6;

/** Turns what hooks report about this process into state, notifications for monitors, and events. */
export class ProcessRecorder implements ProcessFacts {
  readonly state: ProcessState;
  readonly #recorder: Recorder;
  #lastUncaughtAt = -Infinity;
  #hasExited = false;

  constructor(recorder: Recorder) {
    this.state = recorder.state;
    this.#recorder = recorder;
  }

  openChannel(ends: ChannelEnds): ChannelFacts {
    return this.#recorder.openChannel(ends);
  }

  addMonitor(name: string, monitor: Monitor): Remover {
    return this.#recorder.monitors.add(name, monitor);
  }

  event<Name extends EventName>(name: Name, fields: GivenFields<Name> = {}): void {
    this.#recorder.log.event(name, fields);
  }

  notice(text: string): void {
    this.#recorder.log.notice(text);
  }

  hookMissing(name: HookName): void {
    debug(() => `cannot attach the hook ${name}`);
    this.state.missingHooks.add(name);
  }

  becameMaster(launch?: MasterLaunch): void {
    const { channels } = this.#recorder;
    this.state.self.name = 'master';
    this.state.launcher ??= launch?.launcher;
    channels.relays.isRouter ||= launch?.hasRouter === true;
    channels.isHousekeeping ??= launch?.isHousekeeping;
  }

  waitsForWork(): void {
    const { writer } = this.#recorder;
    if (!writer.isOpen) return;
    this.#recorder.tickIfDue();
    writer.output.releaseFile();
  }

  woke(): void {
    this.#recorder.monitors.notify('woke', this.state.self.now());
  }

  threw(event: ErrorEvent, thrown: unknown, fields?: GivenFields<'listener-failed'>): void {
    if (!this.#recorder.writer.isOpen || (event === 'start-failed' && this.state.startup.isComplete)) return;
    if (event !== 'listener-failed') this.#lastUncaughtAt = this.state.self.now();
    this.event(event, { ...errorFields(thrown), ...fields });
  }

  beginsToStop(how?: string): void {
    this.state.shutdown.begin(how);
    this.#recorder.monitors.notify('stopping');
  }

  receivedSignal(signal: string): void {
    if (STOP_SIGNALS.includes(signal)) this.beginsToStop(signal);
    this.event('signal', { signal });
  }

  signalsItself(fields: GivenFields<'signal'>): void {
    this.#recorder.monitors.notify('flush');
    this.#recorder.writeCounts(true);
    this.event('signal', fields);
    this.#recorder.writer.output.eachOwnSink('flush');
  }

  beginsToExit(): void {
    this.#recorder.writer.output.eachOwnSink('beginExit');
  }

  exits(code: number, hasDrained: boolean): void {
    const { writer, monitors } = this.#recorder;
    if (this.#hasExited || !writer.isOpen) return;
    this.#hasExited = true;
    this.#recorder.finish();
    monitors.notify('exit');
    const hasThrown = this.state.self.now() - this.#lastUncaughtAt < FATAL_WITHIN_MICROS;
    const hasFailed = (hasThrown && !hasDrained) || (code !== 0 && !this.state.shutdown.isStopping);
    this.event('end', { code, drained: hasThrown && hasDrained, lived: hasFailed ? uptime() * 1000 : undefined });
    writer.reportFileError();
    writer.output.eachOwnSink('drain');
  }
}
