// Sends OTLP over HTTP. The SDK reads the variables and encodes the spans. Its transport is not used, because it hides
// the response.
import { once } from 'node:events';
import http, { type Agent, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { InputError } from '@ipc-trace/analysis';
import { convertLegacyHttpOptions } from '@opentelemetry/otlp-exporter-base/node-http';
import {
  type IExportTraceServiceResponse,
  JsonTraceSerializer,
  ProtobufTraceSerializer,
} from '@opentelemetry/otlp-transformer';
import type { ReadableSpan } from '@opentelemetry/sdk-trace-base';
import { printNotice } from '../terminal';

const RETRYABLE = [429, 502, 503, 504];
/** The collector rejects these particular spans, so they are not retried. */
const BAD_DATA = [400, 413];
const FIRST_WAIT_MS = 500;
const MAX_WAIT_MS = 10_000;
/** The longest total wait for `Retry-After` without --follow. */
const MAX_ASKED_WAIT_MS = 120_000;
const MAX_RESPONSE_BYTES = 2 ** 20;

/** The collector's reply to a batch: how many spans it rejected, and why. */
export interface ExportResult {
  rejected: number;
  reason: string | undefined;
}

interface Failure {
  cause: string;
  isRetryable: boolean;
  /**
   * The error may be temporary, although the protocol does not say so. With --follow it is retried, so that no spans
   * are lost.
   */
  mayBeTemporary?: boolean;
  retryAfterMs?: number;
}

/** The collector did not accept the spans. */
export class CollectorError extends Error {}

function setting(name: string): string | undefined {
  return (
    process.env[`OTEL_EXPORTER_OTLP_TRACES_${name}`]?.trim() ||
    process.env[`OTEL_EXPORTER_OTLP_${name}`]?.trim() ||
    undefined
  );
}

/**
 * The endpoint for error messages, without any credentials in the URL. The SDK would replace an invalid URL by
 * localhost.
 */
function endpointOrigin(): string {
  const endpoint = setting('ENDPOINT') ?? 'http://localhost:4318';
  if (!/^https?:\/\//.test(endpoint) || !URL.canParse(endpoint))
    throw new InputError('OTEL_EXPORTER_OTLP_ENDPOINT is not a URL. Give one such as http://localhost:4318');
  return new URL(endpoint).origin;
}

function isProtobuf(): boolean {
  const protocol = setting('PROTOCOL') ?? 'http/json';
  if (/^http\/(?:json|protobuf)$/i.test(protocol)) return /protobuf/i.test(protocol);
  throw new InputError(
    `OTEL_EXPORTER_OTLP_PROTOCOL is ${protocol}. Use http/json or http/protobuf, with the collector's HTTP port`,
  );
}

/** Seconds, or a date. */
function retryAfterMs(header = ''): number | undefined {
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? Math.min(ms, 2 ** 31 - 1) : undefined;
}

/** A client for an OpenTelemetry collector, which retries as the OTLP specification asks. */
export class Collector {
  readonly origin: string = endpointOrigin();
  readonly #isProtobuf = isProtobuf();
  readonly #config = convertLegacyHttpOptions({}, 'TRACES', 'v1/traces', {
    'Content-Type': this.#isProtobuf ? 'application/x-protobuf' : 'application/json',
    'User-Agent': 'ipc-trace',
  });
  /** Set with --follow. Retries continue until it aborts. */
  readonly #until: AbortSignal | undefined;
  #agent: Agent | undefined;

  constructor(until?: AbortSignal) {
    this.#until = until;
  }

  async send(spans: ReadableSpan[]): Promise<ExportResult> {
    const encoded = (this.#isProtobuf ? ProtobufTraceSerializer : JsonTraceSerializer).serializeRequest(
      spans,
    ) as Uint8Array;
    const body = this.#config.compression === 'gzip' ? gzipSync(encoded) : encoded;
    let giveUpAt = Date.now() + this.#config.timeoutMillis;
    for (let tries = 0, asked = 0; ; tries++) {
      const result = await this.#post(body, spans.length).catch((error: NodeJS.ErrnoException): Failure => ({
        cause: error.name === 'AbortError' ? 'no answer in time' : (error.code ?? error.message),
        isRetryable: true,
      }));
      if ('rejected' in result) {
        if (tries > 0 && this.#until) printNotice(`the collector at ${this.origin} accepts spans again`);
        return result;
      }
      const waitMs =
        result.retryAfterMs ?? Math.min(MAX_WAIT_MS, FIRST_WAIT_MS * 2 ** tries) * (0.8 + Math.random() * 0.2);
      // A wait that the collector asks for does not count toward the timeout.
      if (result.retryAfterMs && (asked += waitMs) <= MAX_ASKED_WAIT_MS)
        giveUpAt = Date.now() + waitMs + this.#config.timeoutMillis;
      const shouldRetry = this.#until
        ? (result.isRetryable || result.mayBeTemporary) && !this.#until.aborted
        : result.isRetryable && Date.now() + waitMs < giveUpAt;
      if (!shouldRetry) throw new CollectorError(result.cause);
      if (tries === 0 && this.#until)
        printNotice(
          `the collector at ${this.origin} did not accept the spans (${result.cause}). Trying again until it does`,
        );
      await sleep(waitMs, undefined, { signal: this.#until }).catch(() => {
        throw new CollectorError(result.cause);
      });
    }
  }

  async #post(body: Uint8Array, count: number): Promise<ExportResult | Failure> {
    const { url, headers, compression, timeoutMillis, agentFactory } = this.#config;
    const { protocol } = new URL(url);
    const request = (protocol === 'https:' ? https : http).request(url, {
      method: 'POST',
      agent: (this.#agent ??= await agentFactory(protocol)),
      headers: { ...(await headers()), ...(compression === 'gzip' && { 'Content-Encoding': 'gzip' }) },
      signal: AbortSignal.timeout(timeoutMillis),
    });
    const [response] = (await once(request.end(body), 'response')) as [IncomingMessage];
    request.on('error', () => {});
    let answer = Buffer.alloc(0);
    for await (const chunk of response)
      if ((answer = Buffer.concat([answer, chunk as Buffer])).length > MAX_RESPONSE_BYTES) break;

    const { statusCode: status = 0, statusMessage } = response;
    const cause = `${status} ${statusMessage}`;
    if (status >= 200 && status < 300)
      return (
        this.#parseResponse(answer, response.headers['content-type'] ?? '', count) ?? {
          cause: `${cause}, but with a page or a text and not OTLP, as a proxy or a wrong port gives`,
          isRetryable: false,
          mayBeTemporary: true,
        }
      );
    if (BAD_DATA.includes(status) && this.#until) return { rejected: count, reason: cause };
    return {
      cause,
      isRetryable: RETRYABLE.includes(status),
      mayBeTemporary: status >= 500,
      retryAfterMs: retryAfterMs(response.headers['retry-after']),
    };
  }

  /** Returns undefined if the response is not an OTLP response. */
  #parseResponse(answer: Buffer, contentType: string, count: number): ExportResult | undefined {
    const text = answer.toString().trim();
    if (/html/i.test(contentType) || text.startsWith('<')) return undefined;
    if (/^(?:|ok|"ok"|accepted|success)$/i.test(text)) return { rejected: 0, reason: undefined };
    try {
      const isJson = !this.#isProtobuf || /json/i.test(contentType) || text.startsWith('{');
      const { partialSuccess } = (
        isJson ? JSON.parse(text) : ProtobufTraceSerializer.deserializeResponse(answer)
      ) as IExportTraceServiceResponse;
      return {
        rejected: Math.min(count, Number(partialSuccess?.rejectedSpans ?? 0) || 0),
        reason: partialSuccess?.errorMessage || undefined,
      };
    } catch {
      return undefined;
    }
  }

  close(): void {
    this.#agent?.destroy();
  }
}
