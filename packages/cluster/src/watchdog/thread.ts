// The watchdog thread. When the main thread's ticks stop, it requests the stack and writes the `blocking` event. It
// uses an inspector session between the two threads, so no port is opened.
import { LineFormat, builtin } from '@ipc-trace/ipc-logger';
import { hrtime } from '../host/builtins';
import { FdSink } from '../sinks/fd-sink';
import { FileTarget } from '../sinks/file-target';
import { StdoutTarget, isStdoutPath } from '../sinks/stdout-target';
import { CAPTURE_KEY, Counter, type WatchdogData, stackFields } from './client';

const POLL_MS = 250;
const BLOCKED_MS = 1000;
const SECOND_REPORT_MS = 3000;
/** Loading code blocks too. */
const BLOCKED_AT_START_MS = 10_000;
/** After this many, one stack is taken with each heartbeat. */
const STACK_BURST = 5;

const data = builtin('node:worker_threads').workerData as WatchdogData;
const { counters, writer, settings } = data;
const format = new LineFormat(writer.branch, writer.id);
const isToFile = settings.file !== undefined && !isStdoutPath(settings.file);
// The application's logger cannot run now.
const target = isToFile
  ? new FileTarget(settings.file as string, settings.maxSize)
  : new StdoutTarget(() => data.mayUseStdout || settings.file !== undefined, false);
const sink = new FdSink(target, () => {});
const sleeper = new Int32Array(new SharedArrayBuffer(4));

function callMainThread(isSample: boolean): void {
  const session = new (builtin('node:inspector').Session)();
  session.connectToMainThread();
  const expression = `globalThis[Symbol.for('${CAPTURE_KEY}')](${isSample})`;
  session.post('Runtime.evaluate', { expression, silent: true });
  // Disconnect at once: a process that exits with an open session prints that it is waiting for the debugger.
  session.disconnect();
}

function askForStack(): void {
  callMainThread(false);
  // Native code such as `execSync` answers only once it has returned.
  Atomics.wait(counters, Counter.stackLength, 0, POLL_MS);
}

function report(ms: number): void {
  const [seconds, nanos] = hrtime();
  const micros = seconds * 1e6 + Math.floor(nanos / 1000) + writer.clockOffset;
  const name = Atomics.load(counters, Counter.isMaster) ? 'master' : writer.name;
  sink.maintain();
  sink.warn(format.event(name, 'blocking', { ms, ...stackFields(data) }, micros), micros);
  // This thread has no tick that would notice a rotation.
  if (isToFile) sink.close();
}

// Polls are counted instead of time, so that a suspend of the machine does not look like a block.
for (let lastTicks = -1, ms = 0, reportAt = 0, budget = STACK_BURST; ; ms += POLL_MS) {
  Atomics.wait(sleeper, 0, 0, POLL_MS);
  budget = Math.min(STACK_BURST, budget + POLL_MS / settings.heartbeatMs);
  const ticks = Atomics.load(counters, Counter.ticks);
  if (ticks !== lastTicks)
    [ms, reportAt] = [0, Atomics.load(counters, Counter.hasStarted) ? BLOCKED_MS : BLOCKED_AT_START_MS];
  lastTicks = ticks;
  // Not during a long block, in which native code may not answer and the requests would pile up.
  if (Atomics.load(counters, Counter.isSampling) && ms < SECOND_REPORT_MS) callMainThread(true);
  if (ms < reportAt || budget < 1 || Atomics.load(counters, Counter.isMuted)) continue;
  budget--;
  if (Atomics.load(counters, Counter.stackLength) === 0) askForStack();
  if (Atomics.load(counters, Counter.ticks) === ticks) report(ms);
  reportAt = ms < SECOND_REPORT_MS ? SECOND_REPORT_MS : ms + settings.heartbeatMs;
}
