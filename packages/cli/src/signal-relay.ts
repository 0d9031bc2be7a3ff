// Forwards a signal to a command, unless the command has received it too. Node does not show whether a signal went to
// one process or to its whole group, so a second process in the group, the witness, reports the signals that it
// receives.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

const UNCATCHABLE = ['SIGKILL', 'SIGSTOP'];
/** About this process: its children, its profiler and its own crash. */
const OWN = ['SIGCHLD', 'SIGPROF', 'SIGSEGV', 'SIGBUS', 'SIGFPE', 'SIGILL', 'SIGTRAP'];
/** Aliases of SIGABRT and SIGIO. */
const ALIASES = ['SIGIOT', 'SIGPOLL'];
const NOT_RELAYED = [...UNCATCHABLE, ...OWN, ...ALIASES];
const SIGNALS = Object.keys(constants.signals).filter((name) => !NOT_RELAYED.includes(name)) as NodeJS.Signals[];
/** Job control, as with Ctrl-Z. */
const SUSPENDING = ['SIGTSTP', 'SIGTTIN', 'SIGTTOU'];
/** A command may handle such a signal and keep running. If it stops later than this, the cause is something else. */
const SUSPENDS_WITHIN_MS = 5000;
/** systemd and `timeout` signal one process after another, within this time. */
const SAME_SIGNAL_MS = 100;

/** The witness's program. It echoes each byte after it has reported the signals that came before it. */
const WITNESS = `
  for (const signal of ${JSON.stringify(SIGNALS)}) process.on(signal, () => console.log(signal));
  process.stdin.on('data', (bytes) => setImmediate(() => bytes.forEach(() => console.log('answer'))));
`;

/** Forwards the signals that this process receives to one command. */
export interface SignalRelay {
  /** Listens for signals first, so that none can end this process once the command runs. */
  start(spawnCommand: () => ChildProcess): ChildProcess;
  stop(): void;
}

/** Without /proc, the signal's default action is assumed. */
function isSuspended({ pid }: ChildProcess): boolean {
  try {
    return /^State:\s+T/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
  } catch {
    return process.platform !== 'linux';
  }
}

/** The witness has the command's words among its arguments, so that `pkill -f` finds both or neither. */
export async function signalRelay(words: readonly string[]): Promise<SignalRelay> {
  const env = { ...process.env, NODE_OPTIONS: '' };
  const witness = spawn(process.execPath, ['-e', WITNESS, '--', ...words], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  const gone = once(witness, 'close').catch(() => {});
  const witnessedAt = new Map<string, number>();
  const waiting: (() => void)[] = [];
  let command: ChildProcess;
  let suspendUntil = 0;
  witness.stdin.on('error', () => {});
  createInterface(witness.stdout).on('line', (line) => {
    if (line === 'answer') waiting.shift()?.();
    else witnessedAt.set(line, performance.now());
  });

  function ask(): Promise<unknown> {
    // Writing to a witness that was killed would raise SIGPIPE here.
    if (witness.stdin.writable) witness.stdin.write('?');
    return Promise.race([new Promise<void>((answered) => waiting.push(answered)), gone]);
  }

  async function wasSentOnlyToThisProcess(signal: string): Promise<boolean> {
    const receivedAt = performance.now();
    await sleep(SAME_SIGNAL_MS, undefined, { ref: false });
    await ask();
    return (witnessedAt.get(signal) ?? -Infinity) < receivedAt - SAME_SIGNAL_MS;
  }

  async function relay(signal: NodeJS.Signals): Promise<void> {
    if (SUSPENDING.includes(signal)) suspendUntil = performance.now() + SUSPENDS_WITHIN_MS;
    else if (signal === 'SIGCONT') suspendUntil = 0;
    if (await wasSentOnlyToThisProcess(signal)) command.kill(signal);
    followSuspension();
  }

  /** A shell waits for this process, so it has to stop when the command does. */
  function followSuspension(): void {
    if (performance.now() > suspendUntil || !isSuspended(command)) return;
    suspendUntil = 0;
    process.kill(process.pid, 'SIGSTOP');
  }

  await ask();
  return {
    start(spawnCommand) {
      for (const signal of SIGNALS) process.on(signal, relay);
      // A child that stops raises SIGCHLD too.
      process.on('SIGCHLD', followSuspension);
      return (command = spawnCommand());
    },
    stop() {
      for (const signal of SUSPENDING) process.off(signal, relay);
      process.off('SIGCHLD', followSuspension);
      witness.kill('SIGKILL');
    },
  };
}
