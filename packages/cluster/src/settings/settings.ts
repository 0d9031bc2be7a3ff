// Reads and validates the variables and options.
import type { Environment } from '../host/launch';

/** Each option overrides the environment variable named beside it. */
export interface TraceOptions {
  /** `EGG_CLUSTER_IPC_LOG`. `verbose` adds Node's own cluster messages. */
  level?: Level | boolean;
  /** `EGG_CLUSTER_IPC_LOG_FILE`: append to this file. */
  file?: string;
  /** `EGG_CLUSTER_IPC_LOG_MAX_SIZE`: rotate the file at this many bytes, or at a size such as `200M`. */
  maxSize?: number | string;
  /** `EGG_CLUSTER_IPC_LOG_DATA`: false leaves payloads out, and `shape` logs their keys, types and sizes. */
  data?: boolean | 'shape';
  /** `EGG_CLUSTER_IPC_LOG_SHOW`: the keys whose values a shape shows, as in `*Id,sku`. */
  show?: string | readonly string[];
  /** `EGG_CLUSTER_IPC_LOG_REDACT`: more key names to mask, as in `phone,*Address`. */
  redact?: string | readonly string[];
  /** `EGG_CLUSTER_IPC_LOG_FILTER`: action patterns, as in `order:*,-heartbeat`. */
  filter?: string | readonly string[];
  /** `EGG_CLUSTER_IPC_LOG_RATE`: lines a second for one action; 0 is no limit. */
  rate?: number;
  /** `EGG_CLUSTER_IPC_LOG_THREADS`: also trace `worker_threads` messages. */
  threads?: boolean;
  /** `EGG_CLUSTER_IPC_LOG_STACKS`: log the stack or the profile of code that blocks, overloads or leaks. */
  stacks?: boolean;
  /** `EGG_CLUSTER_IPC_LOG_ERRORS`: also log the message of an uncaught error, masked like a payload. */
  errors?: boolean;
}

/** `none` turns tracing off, and `verbose` adds Node's own cluster messages. */
export type Level = 'none' | 'default' | 'verbose';

/** The validated settings. `TraceOptions` describes each. */
export interface Settings {
  level: Level;
  file: string | undefined;
  maxSize: number | undefined;
  data: boolean | 'shape';
  show: string[];
  redact: string[];
  filter: string[];
  /** If undefined, the level decides. */
  rate: number | undefined;
  threads: boolean;
  stacks: boolean;
  errors: boolean;
  /** The heartbeat interval. Only tests change it. */
  heartbeatMs: number;
  /** One for each invalid value. */
  notices: string[];
}

function toSwitch(text: string): boolean | undefined {
  if (/^(?:1|true|yes|on)$/i.test(text)) return true;
  return /^(?:0|false|no|off)$/i.test(text) ? false : undefined;
}

function toLevel(text: string): Level | undefined {
  const word = text.toLowerCase();
  if (word === 'none' || word === 'default' || word === 'verbose') return word;
  const isOn = toSwitch(word);
  return isOn === undefined ? undefined : isOn ? 'verbose' : 'default';
}

function toData(text: string): Settings['data'] | undefined {
  return text.toLowerCase() === 'shape' ? 'shape' : toSwitch(text);
}

function toRate(text: string): number | undefined {
  return /^\d{1,9}(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
}

function toBytes(text: string): number | undefined {
  const [, number, unit = ''] = /^(\d{1,15}(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  const bytes = Number(number) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0);
  // A bare 200 was hardly meant as bytes, and would discard nearly every line.
  return bytes === 0 ? Infinity : bytes >= 1024 ? bytes : undefined;
}

function toList(text: string): string[] {
  return text.split(',').flatMap((item) => item.trim() || []);
}

export function readSettings(options: TraceOptions, env: Environment): Settings {
  const notices: string[] = [];

  /** `instead` is used for an invalid value. */
  function read<Value>(
    option: keyof TraceOptions,
    parse: (text: string) => Value | undefined,
    expected = '',
    instead?: { value: Value; text: string },
  ): Value | undefined {
    const suffix = option === 'level' ? '' : `_${option.replace(/[A-Z]/, '_$&').toUpperCase()}`;
    const variable = `EGG_CLUSTER_IPC_LOG${suffix}`;
    const text = String(options[option] ?? env[variable] ?? '').trim();
    const value = text === '' ? undefined : parse(text);
    if (text === '' || value !== undefined) return value;
    // The value is not quoted: it may be a secret in the wrong variable.
    const name = options[option] === undefined ? variable : `The option ${option}`;
    notices.push(`${name} is not ${expected}, so ${instead?.text ?? 'the default applies'}`);
    return instead?.value;
  }

  if (options.level === undefined && /^(?:off|false|no)$/i.test(env.EGG_CLUSTER_IPC_LOG?.trim() ?? '')) {
    notices.push(
      "EGG_CLUSTER_IPC_LOG is the switch for Node's own cluster traffic alone, so tracing is still on. Set it to none to turn tracing off",
    );
  }

  return {
    level: read('level', toLevel, '0, 1 or none') ?? 'default',
    file: read('file', String),
    maxSize: read('maxSize', toBytes, 'a size from 1K up, such as 200M'),
    data: read('data', toData, '0, 1 or shape', { value: false, text: 'payloads are off' }) ?? true,
    show: read('show', toList) ?? [],
    redact: read('redact', toList) ?? [],
    filter: read('filter', toList) ?? [],
    rate: read('rate', toRate, 'a number from 0 up'),
    threads: read('threads', toSwitch, '0 or 1') ?? false,
    stacks: read('stacks', toSwitch, '0 or 1') ?? false,
    errors: read('errors', toSwitch, '0 or 1') ?? false,
    heartbeatMs: Math.max(250, toRate(env.IPC_TRACE_PULSE_MS ?? '') ?? 10_000),
    notices,
  };
}
