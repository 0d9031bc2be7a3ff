/** Each option overrides the environment variable named beside it. */
export interface TraceOptions {
  /** `EGG_CLUSTER_IPC_LOG`. `verbose` adds Node's own cluster messages. */
  level?: Level | boolean;
  /** `EGG_CLUSTER_IPC_LOG_FILE`: append to this file. */
  file?: string;
  /** `EGG_CLUSTER_IPC_LOG_DATA`: false leaves payloads out. */
  data?: boolean;
  /** `EGG_CLUSTER_IPC_LOG_REDACT`: more key names to mask. */
  redact?: string | readonly string[];
  /** `EGG_CLUSTER_IPC_LOG_FILTER`: action patterns, as in `order:*,-heartbeat`. */
  filter?: string | readonly string[];
  /** `EGG_CLUSTER_IPC_LOG_RATE`: lines a second for one action; 0 is no limit. */
  rate?: number;
  /** `EGG_CLUSTER_IPC_LOG_THREADS`: also trace `worker_threads` messages. */
  threads?: boolean;
}

export type Level = 'none' | 'default' | 'verbose';

export interface Settings {
  level: Level;
  file: string | undefined;
  data: boolean;
  redact: string[];
  filter: string[];
  /** Undefined leaves it to the level. */
  rate: number | undefined;
  threads: boolean;
  /** One for each value that made no sense. */
  notices: string[];
}

export const DEFAULT_RATE = 100;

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

function toRate(text: string): number | undefined {
  return /^\d{1,9}(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
}

function toList(text: string): string[] {
  return text.split(',').flatMap((item) => item.trim() || []);
}

export function readSettings(options: TraceOptions, env: NodeJS.ProcessEnv): Settings {
  const notices: string[] = [];

  function read<Value>(
    option: keyof TraceOptions,
    parse: (text: string) => Value | undefined,
    expected = '',
  ): Value | undefined {
    const variable = 'EGG_CLUSTER_IPC_LOG' + (option === 'level' ? '' : `_${option.toUpperCase()}`);
    const text = String(options[option] ?? env[variable] ?? '').trim();
    const value = text === '' ? undefined : parse(text);
    // The value is not quoted: it may be a secret in the wrong variable.
    if (text !== '' && value === undefined) {
      notices.push(
        `${options[option] === undefined ? variable : `The option ${option}`} is not ${expected}, so the default applies`,
      );
    }
    return value;
  }

  return {
    level: read('level', toLevel, '0, 1 or none') ?? 'default',
    file: read('file', String),
    data: read('data', toSwitch, '0 or 1') ?? true,
    redact: read('redact', toList) ?? [],
    filter: read('filter', toList) ?? [],
    rate: read('rate', toRate, 'a number from 0 up'),
    threads: read('threads', toSwitch, '0 or 1') ?? false,
    notices,
  };
}
