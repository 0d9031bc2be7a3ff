// Hands this process's IPC channel over to a command, so that the command talks to our parent directly.
import type { SpawnOptions } from 'node:child_process';

const CHANNEL_FD = 3;

/** The native end of the channel, which is private to Node. */
interface Pipe {
  fd: number;
  readStop(): void;
}

/** This process's IPC channel, prepared for a child to inherit. */
export interface ParentChannel {
  /** What `spawn` needs to pass the channel on. */
  options: Required<Pick<SpawnOptions, 'stdio' | 'env'>>;
  /** Closes our copy, or the parent would not see the command disconnect. */
  close(): void;
}

function symbolNamed(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description);
}

/**
 * Call it before the event loop first turns, so that no message is read here.
 * Undefined without a channel, and if other code in this process uses it, as pm2's wrapper script does.
 */
export function takeParentChannel(): ParentChannel | undefined {
  const key = symbolNamed(process, 'kChannelHandle');
  if (!key || !process.connected || process.listenerCount('message') > 0 || process.platform === 'win32')
    return undefined;
  const pipe = Reflect.get(process, key) as Pipe;
  pipe.readStop();
  // Node has removed the variable that gave the mode, but keeps this buffer only for JSON.
  const mode = symbolNamed(pipe, 'kJSONBuffer') ? 'json' : 'advanced';
  return {
    options: {
      stdio: ['inherit', 'inherit', 'inherit', pipe.fd],
      env: { NODE_CHANNEL_FD: String(CHANNEL_FD), NODE_CHANNEL_SERIALIZATION_MODE: mode },
    },
    close: () => process.disconnect(),
  };
}
