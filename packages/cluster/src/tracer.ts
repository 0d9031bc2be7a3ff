// Puts the parts together, and runs the one timer that they share.
import { clearInterval, setInterval } from 'node:timers';
import { confirmRequest, controlFolder, readRequest } from './control-file';
import { Children } from './hooks/children';
import { EggHooks } from './hooks/egg';
import { traceParent } from './hooks/parent';
import { traceProcessLife } from './hooks/process-life';
import { traceThreads } from './hooks/threads';
import type { Identity } from './identity';
import { Recorder } from './recorder';
import { type Level, type TraceOptions, readSettings } from './settings';
import type { Output } from './sinks/output';
import { type Remover, attempt, removerOf } from './wrap';

const TICK_MS = 250;
const TICKS_PER_SUMMARY = 4;

export class Tracer {
  readonly children: Children;
  readonly #recorder: Recorder;
  readonly #egg: EggHooks;
  readonly #removers: Remover[] = [];
  readonly #controlFolder = controlFolder(process.env);
  #options: TraceOptions;
  #stopThreads: Remover | undefined;
  #ticks = 0;
  #requestedLevel: Level | undefined;
  #confirmedAt = 0;

  constructor(self: Identity, output: Output, options: TraceOptions, preloadPath: string) {
    this.#options = options;
    const recorder = (this.#recorder = new Recorder(self, output, readSettings(options, process.env), () =>
      this.#wake(),
    ));
    this.#egg = new EggHooks(recorder);
    this.children = new Children(recorder, this.#egg, preloadPath);
    this.#install(() => traceProcessLife(recorder, this.children, () => this.#settle()));
    this.#install(() => traceParent(recorder, this.#egg));
    this.#install(() => this.children.install());
    this.#applyThreads();
  }

  /** Lays `options` over those given before. */
  configure(options: TraceOptions): void {
    this.#options = { ...this.#options, ...options };
    const settings = readSettings(this.#options, process.env);
    this.#recorder.configure(settings, this.#requestedLevel ?? settings.level);
    this.#applyThreads();
  }

  stop(): void {
    removerOf([...this.#removers, () => this.#egg.remove(), () => this.#stopThreads?.()])();
    this.#settle();
    this.#recorder.event('stop', {});
    this.#recorder.level = 'none';
    this.#recorder.output.eachOwnSink('close');
  }

  #install(hook: () => Remover): void {
    const remove = attempt(hook);
    if (remove) this.#removers.push(remove);
  }

  #applyThreads(): void {
    if (this.#recorder.settings.threads) this.#stopThreads ??= attempt(() => traceThreads(this.#recorder, this.#egg));
    else this.#stopThreads = void this.#stopThreads?.();
  }

  /** The process has its first channel. */
  #wake(): void {
    const timer = setInterval(() => attempt(() => this.#tick()), TICK_MS).unref();
    this.#removers.push(() => clearInterval(timer));
    attempt(() => this.#followRequests());
  }

  #tick(): void {
    const recorder = this.#recorder;
    const now = recorder.self.now();
    recorder.stalls.alive(now);
    for (const channel of recorder.channels) channel.tick(now);
    if (++this.#ticks % TICKS_PER_SUMMARY === 0) this.#settle();
    else recorder.output.eachOwnSink('maintain');
    if (this.#ticks % 2 === 0) this.#followRequests();
  }

  /** Writes down all that has only been counted so far. */
  #settle(): void {
    const recorder = this.#recorder;
    recorder.stalls.alive(recorder.self.now());
    recorder.output.eachOwnSink('maintain');
    recorder.output.reportLosses((count, reason) => recorder.event('lines-lost', { count, reason }, 'warn'));
    for (const channel of recorder.channels) channel.summarise();
  }

  /** Takes the level that `ipc-trace set` has asked of this process or of one above it. */
  #followRequests(): void {
    const recorder = this.#recorder;
    const { self, settings } = recorder;
    const request = readRequest(this.#controlFolder, self.lineage, self.runStart);
    this.#requestedLevel = request && Date.now() < (request.until ?? Infinity) ? request.level : undefined;
    const level = this.#requestedLevel ?? settings.level;
    if (level !== recorder.level) {
      // Written while either level still allows a line.
      if (level === 'none') recorder.event('level', { level });
      recorder.configure(settings, level);
      recorder.event('level', { level });
    }
    if (request?.pid === process.pid && self.threadId === 0 && request.madeAt !== this.#confirmedAt) {
      this.#confirmedAt = request.madeAt;
      confirmRequest(this.#controlFolder, request);
    }
  }
}
