// The HTTP endpoint that Prometheus scrapes.
import { once } from 'node:events';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { InputError } from '@ipc-trace/analysis';
import { dormant } from '@ipc-trace/ipc-logger';
import { prometheusContentType } from 'prom-client';
import type { ListenAddress } from '../values';

const REASONS: Record<string, string | undefined> = {
  EADDRINUSE: 'another program uses that port',
  EACCES: 'this user may not use that port',
  EADDRNOTAVAIL: 'this machine does not have that address',
  ENOTFOUND: 'there is no such host',
};

function addressText({ host, port }: ListenAddress): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function urlOf(server: Server): string {
  const { address: host, port } = server.address() as AddressInfo;
  return `http://${addressText({ host, port })}/metrics`;
}

export async function serveMetrics(address: ListenAddress, textOf: () => Promise<string>): Promise<Server> {
  async function respond({ method, url = '' }: IncomingMessage, response: ServerResponse): Promise<unknown> {
    if (url.split('?', 1)[0] !== '/metrics') return response.writeHead(404).end('The metrics are at /metrics\n');
    if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const text = await textOf();
    return response.writeHead(200, { 'Content-Type': prometheusContentType }).end(text);
  }
  // With the service's preload in NODE_OPTIONS, a server writes heartbeats, and the log would never be stale.
  dormant?.end();
  const server = createServer((request, response) => void respond(request, response).catch(() => response.destroy()));
  await once(server.listen(address), 'listening').catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw new InputError(`cannot listen on ${addressText(address)}: ${REASONS[code] ?? message}`);
  });
  return server;
}
