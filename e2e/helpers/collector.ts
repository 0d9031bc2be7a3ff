// A collector on loopback. It decodes protobuf with the classes that are generated from OpenTelemetry's own schema.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';

const { ExportTraceServiceRequest, ExportTraceServiceResponse } = createRequire(import.meta.url)(
  'otlp-schema/build/src/generated/root.js',
).opentelemetry.proto.collector.trace.v1;

const attributesOf = ({ attributes }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

function spansIn(body, isJson) {
  const { resourceSpans } = isJson
    ? JSON.parse(body)
    : ExportTraceServiceRequest.toObject(ExportTraceServiceRequest.decode(body), { longs: String });
  const hex = (id) => (isJson ? id : id && Buffer.from(id).toString('hex'));
  return resourceSpans.flatMap(({ resource, scopeSpans }) =>
    scopeSpans
      .flatMap((scope) => scope.spans)
      .map((span) => ({
        ...span,
        traceId: hex(span.traceId),
        spanId: hex(span.spanId),
        parentSpanId: hex(span.parentSpanId),
        resource: attributesOf(resource),
        attributes: attributesOf(span),
      })),
  );
}

/** `answer` gives the status, the body and the headers of each response. Only what it accepts is in `spans`. */
export async function collector(answer = () => [200, {}], port = 0) {
  const spans = [];
  const requests = [];
  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    const sent = await buffer(request);
    const body = headers['content-encoding'] === 'gzip' ? gunzipSync(sent) : sent;
    requests.push({ url, headers, body, time: Date.now() });
    const isJson = headers['content-type'] === 'application/json';
    const [status, reply, extra] = answer(requests.length);
    if (status === 200 && typeof reply === 'object') spans.push(...spansIn(body, isJson));
    response.writeHead(status, { 'content-type': headers['content-type'], ...extra });
    response.end(
      typeof reply === 'string'
        ? reply
        : isJson
          ? JSON.stringify(reply)
          : ExportTraceServiceResponse.encode(reply).finish(),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return { spans, requests, env: { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${server.address().port}` } };
}
