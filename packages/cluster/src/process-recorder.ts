import {
  type EventName,
  type GivenFields,
  type HookName,
  STOP_SIGNALS,
  debug,
  errorMessage,
} from '@ipc-trace/ipc-logger';
import type { ChannelEnds, ChannelFacts, ErrorEvent, MasterLaunch, ProcessFacts } from './facts';
import { setImmediate, uptime } from './host/builtins';
import { errorFields } from './host/compiled';
import { exitCallFields } from './host/exit-call';
import { loadedCluster } from './host/identity';
import { type Remover, attempt } from './host/wrap';
import type { ProcessState } from './lifecycle/process-state';
import type { Monitor, SpawnedChild } from './monitors/monitor';
import type { Recorder } from './recorder';

/** An exit this soon after an uncaught error is its consequence, whatever the exit code. */
const FATAL_WITHIN_MICROS = 5e6;

/** Turns what hooks report about this process into state, notifications for monitors, and events. */
export class ProcessRecorder implements ProcessFacts {
  readonly state: ProcessState;
  readonly #recorder: Recorder;
  #lastUncaughtAt = -Infinity;
  #hasExited = false;
  #hasChannel = false;

  constructor(recorder: Recorder) {
    this.state = recorder.state;
    this.#recorder = recorder;
  }

  openChannel(ends: ChannelEnds): ChannelFacts {
    this.#hasChannel = true;
    // Its children know it by that name.
    if (this.state.self.name.startsWith('server#')) this.state.self.name = 'parent';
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
    this.state.program ??= launch?.program;
    this.state.isDevelopment ||= launch?.isDevelopment === true;
    channels.relays.isRouter ||= launch?.hasRouter === true;
    channels.isHousekeeping ??= launch?.isHousekeeping;
  }

  spawned(command: string, child: SpawnedChild): void {
    this.#recorder.monitors.notify('spawned', command, child);
  }

  triedToListen(hasFailed: boolean): void {
    if (hasFailed) this.#startForServer();
    // A test for a free port closes its server at once.
    else if (!this.#recorder.writer.isOpen) setImmediate(() => attempt(() => this.#startIfListening())).unref();
  }

  #startIfListening(): void {
    if (!this.#recorder.writer.isOpen && this.state.isListening?.()) this.#startForServer();
  }

  /** Without a file the lines would go to the standard output of any tool that opens a port. */
  #startForServer(): void {
    if (this.#recorder.writer.settings.file !== undefined && this.state.self.threadId === 0) this.#recorder.start();
  }

  listened<Name extends 'listening' | 'listen-failed'>(
    outcome: Name,
    fields: GivenFields<Name>,
    micros?: number,
  ): void {
    const { self, startup } = this.state;
    const { monitors, log, writer } = this.#recorder;
    if (!writer.isOpen) return;
    const isStandalone = !this.#hasChannel && self.name !== 'master';
    // A master logs the listens that it serves. Its search for the others is up to a second late.
    const bindsItself = self.role === 'app' && self.name !== 'master' && loadedCluster()?.isWorker !== true;
    if (isStandalone) self.name = `server#${self.id}`;
    if (outcome === 'listening' && !isStandalone && !bindsItself) return;
    if (outcome === 'listening' && isStandalone) startup.complete();
    log.event(outcome, { ...fields, ...monitors.takeIntroduction() }, micros);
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

  describeError(thrown: unknown): GivenFields<'uncaught'> {
    return {
      ...errorFields(thrown),
      message: this.#recorder.writer.settings.errors ? errorMessage(thrown) : undefined,
    };
  }

  threw(event: ErrorEvent, thrown: unknown, fields?: GivenFields<'listener-failed'>): void {
    this.#startIfListening();
    if (!this.#recorder.writer.isOpen || (event === 'start-failed' && this.state.startup.isComplete)) return;
    if (event !== 'listener-failed') this.#lastUncaughtAt = this.state.self.now();
    this.event(event, { ...this.describeError(thrown), ...fields });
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
    this.#startIfListening();
    if (this.#hasExited || !writer.isOpen) return;
    this.#hasExited = true;
    this.#recorder.finish();
    monitors.notify('exit');
    const hasThrown = this.state.self.now() - this.#lastUncaughtAt < FATAL_WITHIN_MICROS;
    const hasFailed = (hasThrown && !hasDrained) || (code !== 0 && !this.state.shutdown.isStopping);
    const call = this.#isSuspectExit(code) ? attempt(exitCallFields) : undefined;
    this.event('end', {
      code,
      drained: hasThrown && hasDrained,
      lived: hasFailed ? uptime() * 1000 : undefined,
      ...call,
    });
    writer.reportFileError();
    writer.output.eachOwnSink('drain');
  }

  /** A stack may need source maps to be loaded, which an ordinary exit should not wait for. */
  #isSuspectExit(code: number): boolean {
    const { self, shutdown, countRequests, isListening } = this.state;
    const isService = self.role === 'app' || self.role === 'agent' || isListening?.() === true;
    return code !== 0 || (isService && !shutdown.isStopping) || Boolean(countRequests?.()?.open);
  }
}
