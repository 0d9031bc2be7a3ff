// The preload, for --require and --import. On a Node that cannot load the tracer, the application starts without it.
import type * as Tracer from './api';

try {
  (require('./api') as typeof Tracer).api.traceIpc();
} catch {}
