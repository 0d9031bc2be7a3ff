// The output of NODE_DEBUG=ipc-trace: each hook that the tracer attaches, and each error that it ignores.
import { builtin, types } from './builtin';
import { errorName, inheritedValue } from './safe-read';

const MAX_MESSAGE = 200;
const MAX_FRAMES = 4;

const log = builtin('node:util').debuglog('ipc-trace');
/** The preload has no masking code. Until the tracer loads, no error comes from the application. */
let mask = (text: string): string => text;
let isPrinting = false;

export function setDebugMask(masker: (text: string) => string): void {
  mask = masker;
}

/** Prints the result of `describe`, which runs only if the debug log is on. Never throws. */
export function debug(describe: () => string): void {
  // pm2 sends standard error over IPC, where a failing hook would print again.
  if (!log.enabled || isPrinting) return;
  isPrinting = true;
  try {
    log('%s', describe());
  } catch {
    // Standard error itself has failed, so there is nowhere to report this.
  }
  isPrinting = false;
}

function describeError(error: unknown): string {
  if (!types.isNativeError(error)) return errorName(error);
  const given = inheritedValue(error, 'message');
  const message = typeof given === 'string' ? given : '';
  const stack = String(error.stack).replace(message, '');
  const frames = stack.split('\n').filter((line) => line.startsWith('    at ') && !/[( ]node:/.test(line));
  // `JSON.parse` quotes a fragment of its input, which is too short to be recognized as a secret.
  const text = error instanceof SyntaxError ? '' : `: ${mask(message).slice(0, MAX_MESSAGE)}`;
  return [errorName(error) + text, ...frames.slice(0, MAX_FRAMES)].join('\n');
}

/** Reports an error that the tracer catches and does not pass on. */
export function debugError(error: unknown): void {
  debug(() => `ignored ${describeError(error)}`);
}
