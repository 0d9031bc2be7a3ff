// The preload, for --require and --import. On a Node that cannot load the tracer, the application starts without it.
import type * as Preload from './preload';

try {
  (require('./preload') as typeof Preload).preload();
} catch (error) {
  process.getBuiltinModule?.('node:util').debuglog?.('ipc-trace')('cannot load the tracer: %s', error);
}
