import { hostname } from 'node:os';
import type { Process } from '@ipc-trace/analysis';
import { type HrTime, ROOT_CONTEXT, SpanStatusCode, TraceFlags, type Tracer, trace } from '@opentelemetry/api';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { AlwaysOnSampler, BasicTracerProvider, type ReadableSpan } from '@opentelemetry/sdk-trace-base';
import type { Collector, ExportResult } from './collector';
import { traceSampler } from './sampling';
import type { SpanPlan } from './spans';

const BATCH_SIZE = 512;

function hrTime(micros: number): HrTime {
  return [Math.floor(micros / 1e6), (micros % 1e6) * 1000];
}

/**
 * Builds spans with OpenTelemetry's SDK and sends them. It waits for each batch, because the SDK's batch processor
 * drops spans when its queue is full.
 */
export class SpanSender {
  sent = 0;
  rejected = 0;
  unsampled = 0;
  readonly #collector: Collector;
  readonly #hosts: ReadonlyMap<string, string>;
  readonly #onRejection: (exportResult: ExportResult) => void;
  readonly #isSampled = traceSampler();
  readonly #ownResource = detectResources({ detectors: [envDetector] });
  readonly #tracers = new WeakMap<Process, Tracer>();
  #batch: ReadableSpan[] = [];
  #current: SpanPlan | undefined;

  /** `hosts` has the host of each run whose lines name it. */
  constructor(
    collector: Collector,
    hosts: ReadonlyMap<string, string>,
    onRejection: (exportResult: ExportResult) => void,
  ) {
    this.#collector = collector;
    this.#hosts = hosts;
    this.#onRejection = onRejection;
  }

  async send(plans: Iterable<SpanPlan>): Promise<void> {
    for (const plan of plans) {
      if (this.#isSampled(plan.traceId)) this.#record(plan);
      else this.unsampled++;
      if (this.#batch.length >= BATCH_SIZE) await this.#flush();
    }
    if (this.#batch.length > 0) await this.#flush();
  }

  #record(plan: SpanPlan): void {
    const { process, name, kind, traceId, parentId, attributes, error } = (this.#current = plan);
    const context =
      parentId === undefined
        ? ROOT_CONTEXT
        : trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId: parentId, traceFlags: TraceFlags.SAMPLED });
    const span = this.#tracerOf(process).startSpan(name, { kind, attributes, startTime: hrTime(plan.start) }, context);
    if (error !== undefined) span.setStatus({ code: SpanStatusCode.ERROR, message: error });
    span.end(hrTime(plan.end));
  }

  /** A provider has one resource, so each traced process needs its own provider. */
  #tracerOf(process: Process): Tracer {
    const known = this.#tracers.get(process);
    if (known) return known;
    const resource = defaultResource()
      .merge(
        resourceFromAttributes({
          'service.name': 'ipc-trace',
          'host.name': this.#hosts.get(process.run) ?? hostname(),
        }),
      )
      .merge(this.#ownResource)
      .merge(
        resourceFromAttributes({
          'process.pid': Number(/\d+/.exec(process.id)?.[0]) || undefined,
          'ipc.process': process.name,
          'ipc.run': process.run,
        }),
      );
    const tracer = new BasicTracerProvider({
      resource,
      sampler: new AlwaysOnSampler(),
      idGenerator: {
        generateTraceId: () => this.#current?.traceId ?? '',
        generateSpanId: () => this.#current?.spanId ?? '',
      },
      spanProcessors: [
        {
          onStart: () => {},
          onEnd: (span) => void this.#batch.push(span),
          forceFlush: async () => {},
          shutdown: async () => {},
        },
      ],
    }).getTracer('ipc-trace');
    this.#tracers.set(process, tracer);
    return tracer;
  }

  async #flush(): Promise<void> {
    const batch = this.#batch;
    this.#batch = [];
    const exportResult = await this.#collector.send(batch);
    this.sent += batch.length - exportResult.rejected;
    this.rejected += exportResult.rejected;
    if (exportResult.rejected > 0 || exportResult.reason !== undefined) this.#onRejection(exportResult);
  }
}
