import { type FrameFields, parseStack } from '@ipc-trace/ipc-logger';
import { TRACER_FILE } from './builtins';
import { locatedFields } from './compiled';
import { stackNow } from './stack-now';

const EXIT_FILE = 'node:internal/process/per_thread';

/** The callers of `process.exit`, which emits `exit` while it runs. Empty if the process ends in another way. */
export function exitCallFields(): FrameFields {
  const frames = parseStack(stackNow());
  const index = frames.findLastIndex(({ file }) => file === EXIT_FILE);
  return index === -1 ? {} : locatedFields(frames.slice(index), TRACER_FILE);
}
