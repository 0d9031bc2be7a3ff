// The watchdog thread. When the main thread's ticks stop, it requests the stack and writes the `blocking` event. It
// uses an inspector session between the two threads, so no port is opened.
import { LineFormat, builtin } from '@ipc-trace/ipc-logger';
import { hrtime } from '../host/builtins';
import { FdSink } from '../sinks/fd-sink';
import { FileTarget } from '../sinks/file-target';
import { StdoutTarget, isStdoutPath } from '../sinks/stdout-target';
import { BlockTimer, POLL_MS, SECOND_REPORT_MS } from './block-timer';
import { CAPTURE_KEY, Counter, type WatchdogData, stackFields } from './client';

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
  const name = isSet('isMaster') ? 'master' : writer.name;
  sink.maintain();
  sink.warn(format.event(name, 'blocking', { ms, ...stackFields(data) }, micros), micros);
  // This thread has no tick that would notice a rotation.
  if (isToFile) sink.close();
}

function isSet(slot: keyof typeof Counter): boolean {
  return Atomics.load(counters, Counter[slot]) !== 0;
}

const timer = new BlockTimer(settings.heartbeatMs);
for (;;) {
  Atomics.wait(sleeper, 0, 0, POLL_MS);
  const ticks = Atomics.load(counters, Counter.ticks);
  const due = timer.poll({ ticks, hasStarted: isSet('hasStarted'), isMuted: isSet('isMuted') });
  // Not during a long block, in which native code may not answer and the requests would pile up.
  if (isSet('isSampling') && timer.ms < SECOND_REPORT_MS) callMainThread(true);
  if (due === 'stack') callMainThread(false);
  if (due !== 'report') continue;
  if (!isSet('stackLength')) askForStack();
  if (Atomics.load(counters, Counter.ticks) === ticks) report(timer.ms);
}
