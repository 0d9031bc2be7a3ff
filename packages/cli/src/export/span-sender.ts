// Sends spans with OpenTelemetry's SDK. Its batch processor drops spans when its queue is full, so we wait for each batch.
import { hostname } from 'node:os';
import { InputError, type Party, countText } from '@ipc-trace/analysis';
import {
  DiagLogLevel,
  type HrTime,
  ROOT_CONTEXT,
  SpanStatusCode,
  TraceFlags,
  type Tracer,
  diag,
  trace,
} from '@opentelemetry/api';
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, type ReadableSpan, type SpanExporter } from '@opentelemetry/sdk-trace-base';
import type { SpanPlan } from './spans';

const BATCH_SIZE = 512;

function setting(name: string): string | undefined {
  return (
    process.env[`OTEL_EXPORTER_OTLP_TRACES_${name}`]?.trim() ||
    process.env[`OTEL_EXPORTER_OTLP_${name}`]?.trim() ||
    undefined
  );
}

/** For messages: without the credentials that a URL may hold. The exporter would fall back to localhost on a bad one. */
function endpointOrigin(): string {
  const endpoint = setting('ENDPOINT') ?? 'http://localhost:4318';
  if (!/^https?:\/\//.test(endpoint) || !URL.canParse(endpoint))
    throw new InputError('OTEL_EXPORTER_OTLP_ENDPOINT is no URL. Give one such as http://localhost:4318');
  return new URL(endpoint).origin;
}

function createExporter(): SpanExporter {
  const protocol = setting('PROTOCOL') ?? 'http/json';
  if (protocol === 'http/json') return new JsonExporter();
  if (protocol === 'http/protobuf') return new ProtobufExporter();
  throw new InputError(
    `OTEL_EXPORTER_OTLP_PROTOCOL is ${protocol}. Use http/json or http/protobuf, with the collector's HTTP port`,
  );
}

function hrTime(micros: number): HrTime {
  return [Math.floor(micros / 1e6), (micros % 1e6) * 1000];
}

export class SpanSender {
  sent = 0;
  unsampled = 0;
  readonly endpoint: string = endpointOrigin();
  readonly #exporter = createExporter();
  readonly #tracers = new WeakMap<Party, Tracer>();
  #batch: ReadableSpan[] = [];
  #current: SpanPlan | undefined;
  #rejection: string | undefined;

  constructor() {
    // A collector that takes only part of a batch answers with success, and the exporter only logs it.
    const warn = (message: string, detail?: unknown): void => {
      if (message.includes('Partial Success') && /"rejectedSpans":"?[1-9]/.test(String(detail)))
        this.#rejection = String(detail);
    };
    const ignore = (): void => {};
    diag.setLogger({ warn, error: ignore, info: ignore, debug: ignore, verbose: ignore }, DiagLogLevel.WARN);
  }

  async send(plans: Iterable<SpanPlan>): Promise<void> {
    for (const plan of plans) {
      this.#record(plan);
      if (this.#batch.length >= BATCH_SIZE) await this.#flush();
    }
    if (this.#batch.length > 0) await this.#flush();
  }

  close(): Promise<void> {
    return this.#exporter.shutdown();
  }

  #record(plan: SpanPlan): void {
    const { party, name, kind, traceId, parentId, attributes, error } = (this.#current = plan);
    const context =
      parentId === undefined
        ? ROOT_CONTEXT
        : trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId: parentId, traceFlags: TraceFlags.SAMPLED });
    const span = this.#tracerOf(party).startSpan(name, { kind, attributes, startTime: hrTime(plan.start) }, context);
    if (!span.isRecording()) this.unsampled++;
    if (error !== undefined) span.setStatus({ code: SpanStatusCode.ERROR, message: error });
    span.end(hrTime(plan.end));
  }

  /** A provider has one resource, and each process is one. */
  #tracerOf(party: Party): Tracer {
    const known = this.#tracers.get(party);
    if (known) return known;
    const resource = defaultResource()
      .merge(resourceFromAttributes({ 'service.name': 'ipc-trace', 'host.name': hostname() }))
      .merge(detectResources({ detectors: [envDetector] }))
      .merge(
        resourceFromAttributes({
          'process.pid': Number(/\d+/.exec(party.id)?.[0]) || undefined,
          'ipc.process': party.name,
          'ipc.run': party.run,
        }),
      );
    const tracer = new BasicTracerProvider({
      resource,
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
    this.#tracers.set(party, tracer);
    return tracer;
  }

  async #flush(): Promise<void> {
    const batch = this.#batch;
    this.#batch = [];
    const { code, error } = await new Promise<{ code: number; error?: Error & { code?: unknown } }>((resolve) =>
      this.#exporter.export(batch, resolve),
    );
    const progress = `${countText(this.sent, 'span')} had been sent before`;
    if (code !== 0) {
      const cause = [...new Set([error?.code, error?.message])].filter(Boolean).join(' ') || 'no reason given';
      throw new InputError(
        `the collector at ${this.endpoint} did not take the spans (${cause}); ${progress}. Check that it runs, and OTEL_EXPORTER_OTLP_ENDPOINT`,
      );
    }
    if (this.#rejection !== undefined)
      throw new InputError(`the collector at ${this.endpoint} rejected some spans (${this.#rejection}); ${progress}`);
    this.sent += batch.length;
  }
}
