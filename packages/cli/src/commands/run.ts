import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '@ipc-trace/analysis';
import { openSafely } from '@ipc-trace/cluster/open-safely';
import { takeParentChannel } from '../parent-channel';
import { signalRelay } from '../signal-relay';
import { printNotice } from '../terminal';

/** The options of `ipc-trace run`. */
export interface RunOptions {
  output?: string;
  verbose?: boolean;
  threads?: boolean;
  stacks?: boolean;
  data: boolean;
  filter?: string;
  rate?: string;
  redact?: string;
}

function environment(file: string, options: RunOptions): NodeJS.ProcessEnv {
  const given = {
    EGG_CLUSTER_IPC_LOG: options.verbose ? '1' : undefined,
    EGG_CLUSTER_IPC_LOG_THREADS: options.threads ? '1' : undefined,
    EGG_CLUSTER_IPC_LOG_STACKS: options.stacks ? '1' : undefined,
    EGG_CLUSTER_IPC_LOG_DATA: options.data ? undefined : '0',
    EGG_CLUSTER_IPC_LOG_FILTER: options.filter,
    EGG_CLUSTER_IPC_LOG_RATE: options.rate,
    EGG_CLUSTER_IPC_LOG_REDACT: options.redact,
    EGG_CLUSTER_IPC_LOG_FILE: file,
    // The preload comes first, so that it sees what other preloads send.
    NODE_OPTIONS:
      `--require ${JSON.stringify(join(__dirname, 'register.js'))} ${process.env.NODE_OPTIONS ?? ''}`.trim(),
  };
  return { ...process.env, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

const REFUSALS: Record<string, string | undefined> = {
  FOREIGN_LINK: "a link on its path is another user's",
  FOREIGN_FILE: "it is another user's, or has a second hard link, in a folder that others can write to",
};

/** A value that changes with every line written. Undefined unless it is a regular file. */
function stateOf(name: string): string | undefined {
  const stats = statSync(name, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.ino} ${stats.size}` : undefined;
}

function stateOfOpened(name: string): string | undefined {
  try {
    closeSync(openSafely(resolve(name)).fd);
  } catch (error) {
    const { message } = error as Error;
    throw new InputError(`cannot write to ${name}: ${REFUSALS[message] ?? message}`);
  }
  return stateOf(name);
}

export async function run([command = '', ...args]: string[], options: RunOptions): Promise<void> {
  const name = options.output ?? (process.env.EGG_CLUSTER_IPC_LOG_FILE?.trim() || 'ipc-trace.log');
  const before = name === '/dev/stdout' ? undefined : stateOfOpened(name);
  if (process.stderr.isTTY) printNotice(`tracing into ${name}. Read it with: ipc-trace doctor ${name}`);

  const channel = takeParentChannel();
  const env = { ...environment(resolve(name), options), ...channel?.options.env };
  const relay = await signalRelay([command, ...args]);
  const child = relay.start(() => spawn(command, args, { stdio: 'inherit', ...channel?.options, env }));
  channel?.close();
  const [code, signal] = (await once(child, 'exit')
    .catch((error: NodeJS.ErrnoException) => {
      throw new InputError(`cannot run ${command}: ${error.code === 'ENOENT' ? 'no such command' : error.message}`);
    })
    .finally(relay.stop)) as [number | null, NodeJS.Signals | null];
  if (before !== undefined && stateOf(name) === before && !/^none$/i.test(process.env.EGG_CLUSTER_IPC_LOG ?? ''))
    printNotice(
      `${command} ended without a trace line in ${name}. Either no Node process listened or had a channel (for threads, add --threads), or it handed the work to a daemon that was already running, such as pm2's. Stop that daemon first`,
    );
  process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
  // Removing the last listener restores the system's default action, also for SIGUSR1 and SIGPIPE.
  if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
}
