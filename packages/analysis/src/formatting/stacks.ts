import type { Facts } from '../computed/facts';
import type { Process } from '../trace/model';
import { type Advice, withStacksCommand } from './advice';
import { sentences } from './phrases';

/**
 * Adds how to turn stacks on. `purpose` is as in "To name the function". The command goes to the master if that is
 * traced, so that it also reaches the other workers and those that replace them.
 */
export function withStacksHint({ life }: Facts, process: Process, advice: string, purpose: string): string | Advice {
  const parent = process.name === 'master' ? undefined : process.channel?.parent;
  const target = [parent, process].find((each) => each && each.lastTime > 0 && life(each).isRunning);
  const hint = `${purpose}, start with EGG_CLUSTER_IPC_LOG_STACKS=1`;
  return target
    ? withStacksCommand(sentences(advice, `${hint}, or turn stacks on now with:`), target)
    : sentences(advice, `${hint}.`);
}
