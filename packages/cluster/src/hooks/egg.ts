// Egg discards some messages before they reach a channel. Only hooks inside Egg see those.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { at } from '@ipc-trace/ipc-logger';
import { Channel } from '../channel';
import { crossingOf } from '../crossing';
import type { Recorder } from '../recorder';
import { type Remover, attempt, removerOf, wrap } from '../wrap';

const NOBODY = { sendToAppWorker: 'app', sendToAgentWorker: 'agent', sendToParent: 'parent' } as const;

/** The application may have lowered the limit, and every wrapper of `emit` takes some of it. */
function stackFrames(): string[] {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', 50);
  const error = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return String(error.stack).split('\n');
}

/** The file of a function that is on the stack now. Egg exports none of the classes that we need. */
export function callerMatching(pattern: RegExp): string | undefined {
  for (const frame of stackFrames()) {
    const file = /(?:\(|at (?=file:|\/|\w:\\))(.+):\d+:\d+\)?$/.exec(frame)?.[1];
    if (file !== undefined && pattern.test(file)) return file.startsWith('file:') ? fileURLToPath(file) : file;
  }
  return undefined;
}

export class EggHooks {
  readonly #recorder: Recorder;
  readonly #removers: Remover[] = [];
  readonly #hooked = new Set<string>();
  readonly #nowhere = new Map<string, Channel>();
  #isRemoved = false;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  remove(): void {
    this.#isRemoved = true;
    removerOf(this.#removers)();
  }

  /** `folder` holds the `agent_worker.js` that the master starts. */
  hookMaster(folder: string, channelOf: (pid: unknown) => Channel | undefined): void {
    // Another program may have a file of that name, and must not have its files loaded by us.
    if (!existsSync(join(folder, 'utils/mode/impl/process/app.js'))) return;
    for (const role of ['app', 'agent']) {
      this.#eachClass(join(folder, `utils/mode/impl/process/${role}.js`), (prototype) => {
        if (!Object.hasOwn(prototype, 'send')) return;
        this.#reportSilence(prototype, 'send', (message, worker) => {
          const pid = (worker as { workerId?: unknown }).workerId;
          this.#drop(channelOf(pid) ?? this.#channelTo(role), 'channel-closed', message);
        });
      });
    }
    this.#eachClass(join(folder, 'utils/messenger.js'), (prototype) => {
      for (const [method, role] of Object.entries(NOBODY)) {
        this.#reportSilence(prototype, method, (message) => {
          const wanted = at(message, 'receiverWorkerId') ?? at(message, 'receiverPid');
          this.#drop(
            this.#channelTo(role),
            'no-recipient',
            message,
            wanted === undefined ? undefined : String(wanted).slice(0, 20),
          );
        });
      }
    });
  }

  /** Called while a listener for messages is being added, in case it is that of Egg's messenger. */
  hookWorker(channel: Channel): void {
    const file = callerMatching(/[\\/]core[\\/]messenger[\\/]ipc\.js$/);
    if (file === undefined) return;
    this.#eachClass(file, (prototype) => {
      this.#reportSilence(prototype, 'sendRandom', (action, _, data) =>
        this.#drop(channel, 'no-recipient', { action, data }),
      );
    });
  }

  /** Calls `onSilence` when the method returns without having tried to send anything. */
  #reportSilence(
    prototype: object,
    method: string,
    onSilence: (first: unknown, self: unknown, second: unknown) => void,
  ): void {
    const recorder = this.#recorder;
    const remove = wrap(prototype, method, {
      before(_, self) {
        const state = { attempts: recorder.attempts, wasRelaying: recorder.isRelaying, self };
        recorder.isRelaying = true;
        return state;
      },
      after(state, args, _, hasThrown) {
        // With these variables Egg emits messages inside one process.
        const isLocal = (): boolean => Boolean(process.env.SENDMESSAGE_ONE_PROCESS || process.env.IS_NODE_DEV_RUNNER);
        if (recorder.attempts === state.attempts && !hasThrown && !isLocal())
          attempt(() => onSilence(args[0], state.self, args[1]));
        recorder.isRelaying = state.wasRelaying;
      },
    });
    this.#removers.push(remove);
  }

  #drop(channel: Channel, reason: string, message: unknown, wanted?: string): void {
    this.#recorder.attempts++;
    const crossing = crossingOf(message, true, this.#recorder.self.now());
    channel.failedMessage('dropped', reason, { ...crossing, fields: { wanted } });
  }

  /** Stands for the channel that a message had no one to take. */
  #channelTo(role: string): Channel {
    let channel = this.#nowhere.get(role);
    if (!channel) {
      channel = new Channel(this.#recorder, `${this.#recorder.self.branch}.no-${role}`, role, 'none');
      this.#nowhere.set(role, channel);
    }
    return channel;
  }

  /** Egg has loaded the file already, as CommonJS or as an ES module. */
  #eachClass(file: string, hook: (prototype: object) => void): void {
    if (this.#hooked.has(file)) return;
    this.#hooked.add(file);
    const hookAll = (exported: unknown): void => {
      for (const value of typeof exported === 'function' ? [exported] : Object.values(exported as object)) {
        if (typeof value === 'function' && value.prototype && !this.#isRemoved) hook(value.prototype as object);
      }
    };
    const loaded = require.cache[file];
    if (loaded) attempt(() => hookAll(loaded.exports));
    else import(pathToFileURL(file).href).then(hookAll).catch(() => {});
  }
}
