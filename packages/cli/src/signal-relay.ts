// Passes a signal on to a command, unless the command has got it too. Node does not tell whether a signal went to one
// process or to its whole group, so a second process in the group, the witness, reports the signals that reach it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const;
/** systemd and `timeout` signal one process after another, within this time. */
const SAME_SIGNAL_MS = 100;

/** It answers each byte after the signals that came before it. */
const WITNESS = `
  for (const signal of ${JSON.stringify(SIGNALS)}) process.on(signal, () => console.log(signal));
  process.stdin.on('data', (bytes) => setImmediate(() => bytes.forEach(() => console.log('answer'))));
`;

export interface SignalRelay {
  start(passOn: (signal: NodeJS.Signals) => void): void;
  stop(): void;
}

/** The witness has the command's words among its arguments, so that `pkill -f` finds both or neither. */
export async function signalRelay(words: readonly string[]): Promise<SignalRelay> {
  const env = { ...process.env, NODE_OPTIONS: '' };
  const witness = spawn(process.execPath, ['-e', WITNESS, '--', ...words], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  const gone = once(witness, 'close').catch(() => {});
  const witnessedAt = new Map<string, number>();
  const waiting: (() => void)[] = [];
  witness.stdin.on('error', () => {});
  createInterface(witness.stdout).on('line', (line) => {
    if (line === 'answer') waiting.shift()?.();
    else witnessedAt.set(line, performance.now());
  });

  function ask(): Promise<unknown> {
    witness.stdin.write('?');
    return Promise.race([new Promise<void>((answered) => waiting.push(answered)), gone]);
  }

  async function cameToUsAlone(signal: string): Promise<boolean> {
    const cameAt = performance.now();
    await sleep(SAME_SIGNAL_MS, undefined, { ref: false });
    await ask();
    return (witnessedAt.get(signal) ?? -Infinity) < cameAt - SAME_SIGNAL_MS;
  }

  await ask();
  return {
    start(passOn) {
      for (const signal of SIGNALS) process.on(signal, async () => (await cameToUsAlone(signal)) && passOn(signal));
    },
    stop: () => void witness.kill('SIGKILL'),
  };
}
