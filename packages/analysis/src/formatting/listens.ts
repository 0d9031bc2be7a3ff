// Describes a failed listen, for the rules that report one.
import type { GivenFields } from '@ipc-trace/ipc-logger';

const PORT_ADVICE: Record<string, string | undefined> = {
  EADDRINUSE: 'Another process has that address, often an earlier instance of this service. Find it with: ss -ltnp',
  EACCES: 'This user may not bind that address. Ports below 1024 need a privilege.',
  EADDRNOTAVAIL: 'This host does not have that address. Check the hostname in the configuration.',
};

/** libuv reports a missing folder as EACCES. */
const FOLDER_ADVICE =
  'The folder of that socket is missing, or this user may not write to it. Create it, or change its owner.';
const PATH_ADVICE: Record<string, string | undefined> = {
  EADDRINUSE:
    'That file exists already. If ss -lxp shows no process on it, an earlier run has left it behind: delete it before the listen.',
  EACCES: FOLDER_ADVICE,
  ENOENT: FOLDER_ADVICE,
};

export function listenAdvice({ address = '', reason = '', holder }: GivenFields<'listen-failed'>): string {
  if (holder !== undefined)
    return `That is often an earlier instance of this service. See what it is with ps -fp ${holder}, and stop it or use another port.`;
  return (/:\d+$/.test(address) ? PORT_ADVICE : PATH_ADVICE)[reason] ?? 'Check the address in the configuration.';
}
