import { dormant, learnStartEnvironment, setKeyPatterns } from '@ipc-trace/ipc-logger';
import { Children } from './hooks/children';
import { watchParent } from './hooks/parent';
import { makePreloadAbsolute } from './hooks/preload-path';
import { watchProcessLife } from './hooks/process-life';
import { Requests } from './hooks/requests';
import type { Scope } from './hooks/scope';
import { watchServers } from './hooks/servers';
import { watchThreads } from './hooks/threads';
import { copyEnvironment } from './host/environment';
import type { Identity } from './host/identity';
import { TICK_MS, every } from './host/timer';
import { type Remover, attempt, removerOf } from './host/wrap';
import { createIntegrations, isOptionalMessage } from './integrations';
import { ProcessRecorder } from './process-recorder';
import { Recorder } from './recorder';
import { LiveSettings } from './settings/live-settings';
import type { TraceOptions } from './settings/settings';
import type { Output } from './sinks/output';
import { sharedStdout } from './sinks/shared-stdout';
import { isStdoutPipedByParent } from './sinks/stdout-target';

/** Installs the hooks, connects them to the recorder, and runs the main timer. */
export class Tracer {
  readonly children: Children;
  readonly #settings: LiveSettings;
  readonly #recorder: Recorder;
  readonly #scope: Scope;
  readonly #requests: Requests;
  readonly #removers: Remover[] = [];
  #stopThreads: Remover | undefined;

  constructor(self: Identity, output: Output, options: TraceOptions) {
    attempt(makePreloadAbsolute);
    this.#settings = new LiveSettings(self, options);
    // Secrets are read first, because the application may delete a variable once it has read it.
    setKeyPatterns(this.#settings.value.redact, this.#settings.value.show);
    learnStartEnvironment(dormant?.env ?? copyEnvironment());
    const recorder = (this.#recorder = new Recorder(
      self,
      output,
      this.#settings.value,
      () => this.#startTicking(),
      isOptionalMessage,
    ));
    const scope: Scope = (this.#scope = {
      self,
      facts: new ProcessRecorder(recorder),
      integrations: {},
      channelOf: (pid) => this.children.channelOf(pid),
      handoffFor(channel, stdout) {
        // Notices about the settings or the file are logged before the first child starts, so that it does not repeat
        // them.
        if (channel !== undefined && channel !== self.branch) recorder.start();
        const isStdoutPiped = stdout === 'piped' || (stdout === 'inherited' && isStdoutPipedByParent(self));
        const stdoutFullSince = stdout === 'inherited' ? sharedStdout.fullSince : undefined;
        const notices = [...recorder.writer.notices, ...recorder.writer.settings.notices];
        return {
          ...self.handoffFor(channel),
          isStdoutPiped,
          stdoutFullSince,
          notices: channel === undefined ? [] : notices,
        };
      },
    });
    scope.integrations = createIntegrations(scope);
    this.#removers.push(...Object.values(scope.integrations).map(({ remove }) => remove));
    this.children = new Children(scope);
    this.#requests = new Requests(scope);
    this.#install(() => watchServers(scope, (server) => this.#requests.listens(server)));
    this.#install(() => watchProcessLife(scope));
    this.#install(() => watchParent(scope));
    this.#install(() => this.children.install());
    this.#applyThreads();
  }

  /** Merges `options` into the earlier options. */
  configure(options: TraceOptions): void {
    this.#settings.change(options);
    this.#recorder.configure(this.#settings.value);
    this.#applyThreads();
  }

  stop(): void {
    removerOf([...this.#removers, () => this.#stopThreads?.()])();
    this.#recorder.stop();
  }

  #install(hook: () => Remover): void {
    const remove = attempt(hook);
    if (remove) this.#removers.push(remove);
  }

  #applyThreads(): void {
    if (this.#settings.value.threads) this.#stopThreads ??= attempt(() => watchThreads(this.#scope));
    else this.#stopThreads = void this.#stopThreads?.();
  }

  #startTicking(): void {
    const followRequests = (): void =>
      void attempt(() => this.#settings.poll() && this.#recorder.changeLive(this.#settings.value));
    let ticks = 0;
    const stopTimer = every(TICK_MS, () => {
      attempt(() => this.#recorder.tick());
      if (++ticks % 2 === 0) followRequests();
    });
    this.#removers.push(stopTimer);
    this.#install(() => this.#requests.install());
    followRequests();
  }
}
