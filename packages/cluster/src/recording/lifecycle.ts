// Tells which events on a channel are faults. Those go out at `warn`, so that a log without `info` still has them.
import { CRASH_SIGNALS, type Fields } from '@ipc-trace/ipc-logger';
import type { Identity } from '../host/identity';
import type { Severity } from '../sinks/output';

const FAULTS = ['connection-waiting', 'unacknowledged', 'unsent', 'oom-kill'];
/** A stop that takes this long is slow, and one that has to be forced after `FORCED_AFTER_MS` has hung. */
const SLOW_STOP_MS = 3000;
const FORCED_AFTER_MS = 500;

export class Lifecycle {
  readonly #self: Identity;
  readonly #peer: string;
  #forkedAt: number | undefined;
  #asked: { how: string; micros: number } | undefined;

  constructor(self: Identity, peer: string) {
    this.#self = self;
    this.#peer = peer;
  }

  /** The severity of an event, and the fields that make a fault's line speak for itself. */
  judge(name: string, fields: Fields, micros: number, isStopping: boolean): [Severity, Fields] {
    if (name === 'fork') this.#forkedAt = micros;
    if (name === 'stop-asked' || (name === 'disconnect' && fields.by === 'self'))
      this.#asked ??= { how: String(fields.how ?? name), micros };
    if (name === 'exit') return this.#judgeExit(fields, micros, isStopping);
    const isOrphaned = name === 'disconnect' && fields.by === 'peer' && this.#peer === 'master' && !isStopping;
    return [FAULTS.includes(name) || (isOrphaned && this.#self.role === 'app') ? 'warn' : 'info', fields];
  }

  #judgeExit(fields: Fields, micros: number, isStopping: boolean): [Severity, Fields] {
    const { code, signal, error } = fields;
    const asked = this.#asked;
    const ms = asked && Math.round((micros - asked.micros) / 1000);
    const isCrash = CRASH_SIGNALS.includes(String(signal)) || error !== undefined;
    const isForced =
      asked?.how === 'SIGKILL'
        ? !isStopping && !this.#peer.startsWith('child')
        : signal === 'SIGKILL' && (ms ?? 0) >= FORCED_AFTER_MS;
    const wasExpected = asked ? !isForced && (ms ?? 0) < SLOW_STOP_MS : isStopping || (!code && !signal);
    if (wasExpected && !isCrash) return ['info', fields];
    const lived = code && this.#forkedAt ? Math.round((micros - this.#forkedAt) / 1000) : undefined;
    return ['warn', { ...fields, asked: asked?.how, ms, lived }];
  }
}
