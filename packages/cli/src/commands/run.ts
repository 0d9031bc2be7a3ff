import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '@ipc-trace/analysis';
import { tell } from '../terminal';

export interface RunOptions {
  output?: string;
  verbose?: boolean;
  threads?: boolean;
  data: boolean;
  filter?: string;
  rate?: string;
  redact?: string;
}

const SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const;

/** A terminal sends Ctrl-C to the command itself, and a second one would cut its graceful stop short. */
function isInForeground(): boolean {
  try {
    const [, , group, , , foreground] = readFileSync('/proc/self/stat', 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return group === foreground;
  } catch {
    return Boolean(process.stdin.isTTY);
  }
}

function environment(file: string, options: RunOptions): NodeJS.ProcessEnv {
  const given = {
    EGG_CLUSTER_IPC_LOG: options.verbose ? '1' : undefined,
    EGG_CLUSTER_IPC_LOG_THREADS: options.threads ? '1' : undefined,
    EGG_CLUSTER_IPC_LOG_DATA: options.data ? undefined : '0',
    EGG_CLUSTER_IPC_LOG_FILTER: options.filter,
    EGG_CLUSTER_IPC_LOG_RATE: options.rate,
    EGG_CLUSTER_IPC_LOG_REDACT: options.redact,
    EGG_CLUSTER_IPC_LOG_FILE: file,
    // First, so that it sees what other preloads send.
    NODE_OPTIONS:
      `--require ${JSON.stringify(join(__dirname, 'register.js'))} ${process.env.NODE_OPTIONS ?? ''}`.trim(),
  };
  return { ...process.env, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

export async function run([command = '', ...args]: string[], options: RunOptions): Promise<void> {
  const name = options.output ?? (process.env.EGG_CLUSTER_IPC_LOG_FILE?.trim() || 'ipc-trace.log');
  try {
    mkdirSync(dirname(name), { recursive: true });
    closeSync(openSync(name, 'a', 0o600));
  } catch (error) {
    throw new InputError(`cannot write to ${name}: ${(error as Error).message}`);
  }
  if (process.stderr.isTTY) tell(`tracing into ${name}. Read it with: ipc-trace doctor ${name}`);

  const child = spawn(command, args, { stdio: 'inherit', env: environment(resolve(name), options) });
  for (const signal of SIGNALS) {
    process.on(signal, () => ((signal === 'SIGINT' || signal === 'SIGQUIT') && isInForeground()) || child.kill(signal));
  }
  const [code, signal] = (await once(child, 'exit').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`cannot run ${command}: ${error.code === 'ENOENT' ? 'no such command' : error.message}`);
  })) as [number | null, NodeJS.Signals | null];
  process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
  // Node would open its debugger on SIGUSR1.
  if (signal && signal !== 'SIGUSR1') process.removeAllListeners(signal).kill(process.pid, signal);
}
