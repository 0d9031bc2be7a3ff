import { type Facts, type ProcessStatus, SlotNumbers, hostLogsOf, statusesOf } from '@ipc-trace/analysis';
import { printable } from '@ipc-trace/ipc-logger';
import { Gauge, type Registry } from 'prom-client';

const LABELS = ['host', 'app', 'role', 'slot'] as const;
type Label = (typeof LABELS)[number];
type ValueOf = (status: ProcessStatus, facts: Facts) => number | undefined;

function seconds(ms: number | undefined): number | undefined {
  return ms === undefined ? undefined : ms / 1000;
}

/** All are gauges, because a replacement begins its counts anew in the same slot. */
const VALUES: Record<string, [help: string, valueOf: ValueOf]> = {
  starting: ['1 while the process is starting.', ({ state }) => Number(state === 'starting')],
  stopping: ['1 after it was asked to stop.', ({ state }) => Number(state === 'stopping')],
  listening_addresses: ['The addresses on which it listens.', ({ listening }) => listening.length],
  uptime_seconds: ['The time since it started.', ({ uptimeMs }) => seconds(uptimeMs)],
  restarts: ['The restarts of its slot.', ({ restarts }) => restarts],
  requests: ['The HTTP requests that it has finished.', ({ requests }) => requests],
  requests_per_second: ['Their rate between the last two heartbeats.', ({ requestsPerSecond }) => requestsPerSecond],
  open_requests: ['The HTTP requests that are open.', ({ openRequests }) => openRequests],
  oldest_request_seconds: ['The age of the oldest open request.', ({ oldestRequestMs }) => seconds(oldestRequestMs)],
  cpu_ratio: ['Its CPU use. 1 is one core.', ({ cpu }) => cpu],
  event_loop_utilization_ratio: ['How busy its event loop is.', ({ loopUtilization }) => loopUtilization],
  event_loop_delay_seconds: ['The largest delay of its event loop.', ({ loopDelayMs }) => seconds(loopDelayMs)],
  resident_memory_bytes: ['Its resident memory.', ({ rss }) => rss],
  heap_bytes: ['The heap in use.', ({ heap }) => heap],
  heap_limit_bytes: ['The limit of the heap.', ({ heapLimit }) => heapLimit],
  open_fds: ['Its open file descriptors.', ({ descriptors }) => descriptors],
  max_fds: ['The limit of its file descriptors.', ({ descriptorLimit }) => descriptorLimit],
  heartbeat_timestamp_seconds: [
    'When these values were measured.',
    ({ process, time }, { trace }) => (time === undefined ? undefined : trace.wallTime(process, time) / 1e6),
  ],
};

/** The values of `status` for each process, and the time of the newest line. */
export class ProcessMetrics {
  readonly #slots = new SlotNumbers();
  readonly #gauges: [Gauge<Label>, ValueOf][];
  readonly #lastLine: Gauge;
  readonly #lastLineOfHost: Gauge<'host'>;

  constructor(registry: Registry) {
    const registers = [registry];
    this.#lastLine = new Gauge({
      registers,
      name: 'ipc_trace_last_line_timestamp_seconds',
      help: 'The time of the newest trace line, or 0 if there is none.',
    });
    this.#lastLineOfHost = new Gauge({
      registers,
      labelNames: ['host'],
      name: 'ipc_trace_host_last_line_timestamp_seconds',
      help: 'The time of the newest trace line of a host.',
    });
    this.#gauges = Object.entries(VALUES).map(([name, [help, valueOf]]) => [
      new Gauge({ registers, labelNames: LABELS, name: `ipc_trace_process_${name}`, help }),
      valueOf,
    ]);
  }

  /** `until` is by the wall clock. A process whose log is older than `--max-age` has no values. */
  set(facts: Facts, until: number): void {
    const { trace, ageLimit } = facts;
    this.#lastLine.set(trace.wallPeriod.until / 1e6);
    this.#lastLineOfHost.reset();
    for (const { host, end } of hostLogsOf(facts))
      if (host !== undefined) this.#lastLineOfHost.set({ host: printable(host) }, end / 1e6);

    const statuses = statusesOf(facts, until, ageLimit?.now).filter(({ stale }) => !(ageLimit && stale));
    for (const [gauge] of this.#gauges) gauge.reset();
    for (const { host, app, role, number, status } of this.#slots.assign(facts, statuses)) {
      const labels = { host: printable(host), app: printable(app), role: printable(role), slot: number };
      for (const [gauge, valueOf] of this.#gauges) {
        const value = valueOf(status, facts);
        if (value !== undefined) gauge.set(labels, value);
      }
    }
  }
}
