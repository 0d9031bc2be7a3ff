// What all channels of a process share: the settings in force, the limits and the way out.
import { setImmediate } from 'node:timers';
import {
  type Fields,
  TAG,
  actionFilter,
  formatFields,
  formatTime,
  formatTrailerStart,
  setRedactedKeys,
  walk,
} from '@ipc-trace/ipc-logger';
import type { Channel } from './channel';
import type { Crossing } from './crossing';
import type { Identity } from './identity';
import { RateLimit } from './rate-limit';
import { DEFAULT_RATE, type Level, type Settings } from './settings';
import type { Output, Severity } from './sinks/output';
import { StallWatch } from './stall-watch';

/** Lines a second for one kind of fault with one action, whatever the settings say. */
const FAULT_RATE = 10;
const EGG_READY = ['agent-start', 'app-start', 'listening', 'reuse-port-listening'];

/** The message whose listeners are running. */
interface Receipt {
  channel: Channel;
  number: number | undefined;
  message: unknown;
}

export class Recorder {
  readonly self: Identity;
  readonly output: Output;
  readonly channels = new Set<Channel>();
  readonly faultLimit = new RateLimit(FAULT_RATE);
  readonly faultKinds = new Set<string>();
  readonly stalls = new StallWatch((fields, micros) => this.event('blocked', fields, 'warn', micros));
  limit = new RateLimit(DEFAULT_RATE);
  settings: Settings;
  level: Level = 'default';
  receipt: Receipt | undefined;
  /** Egg's messenger is forwarding, so what is sent now relays the receipt. */
  isRelaying = false;
  /** Sends so far, failed ones too. Egg's hooks see from it that a message went nowhere. */
  attempts = 0;
  /** A process writes nothing before it has had a channel. */
  isAwake = false;
  readonly #onWake: () => void;
  #noticed = new Set<string>();

  constructor(self: Identity, output: Output, settings: Settings, onWake: () => void) {
    this.self = self;
    this.output = output;
    this.settings = settings;
    this.#onWake = onWake;
    this.configure(settings, settings.level);
  }

  configure(settings: Settings, level: Level): void {
    for (const channel of this.channels) channel.summarise();
    this.settings = settings;
    this.level = level;
    this.limit = new RateLimit(
      settings.rate ?? (level === 'verbose' ? 0 : DEFAULT_RATE),
      actionFilter(settings.filter),
    );
    setRedactedKeys(settings.redact);
    this.output.useFile(settings.file);
    this.#writeNotices();
  }

  add(channel: Channel): void {
    this.channels.add(channel);
    if (this.isAwake) return;
    this.isAwake = true;
    walk.marker = ` ch=${this.self.branch.split('.', 1)[0]}`;
    this.#onWake();
    this.#writeNotices();
  }

  /** A message's listeners are about to run. Only a process with another channel can relay it. */
  beginReceipt(channel: Channel, { number, message }: Crossing): void {
    if (this.channels.size > 1) this.receipt = { channel, number, message };
  }

  endReceipt(): void {
    this.receipt = undefined;
  }

  /** The process counts as loaded once the code that is running has finished. */
  readySoon(): void {
    if (!this.stalls.isReady && !this.self.isEggWorker) setImmediate(() => this.stalls.ready(this.self.now())).unref();
  }

  /** A process that takes a message has loaded. Egg's workers say so themselves. */
  noteStartUp(action: string, isSent: boolean, micros: number): void {
    const isReady = this.self.isEggWorker ? (isSent ? EGG_READY.includes(action) : action === 'egg-ready') : !isSent;
    if (isReady) this.stalls.ready(micros);
  }

  #writeNotices(): void {
    if (!this.isAwake) return;
    // Children inherit the mistake, and one notice is enough.
    const inherited = this.self.handoff?.notices ?? [];
    for (const text of this.settings.notices) {
      if (!this.#noticed.has(text) && !inherited.includes(text)) this.event('notice', { text }, 'warn');
      this.#noticed.add(text);
    }
  }

  /** A program that handles its uncaught errors may have any number of them. */
  uncaught(error: string): void {
    const now = this.self.now();
    if (this.faultLimit.admits(this.faultLimit.action(`uncaught ${error}`, now), now, 0))
      this.event('uncaught', { error }, 'warn');
  }

  /** A line about this process alone. */
  event(name: string, fields: Fields, severity: Severity = 'info', micros: number = this.self.now()): void {
    if (!this.isAwake) return;
    this.write(
      severity,
      `${TAG} [${this.self.name}] event=${name}${formatFields(fields)}${formatTrailerStart(this.self.branch, this.self.id)}`,
      micros,
    );
  }

  write(severity: Severity, line: string, micros: number): void {
    if (this.level !== 'none') this.output.write(severity, line + formatTime(micros), micros);
  }
}
