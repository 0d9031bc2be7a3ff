// Classifies an open request by the state of its connection.
import type { ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { OpenRequest } from '../facts';
import { isEngineIoUrl } from './session-misses';

const EVENT_STREAM = 'text/event-stream';

export function openRequestOn(socket: Socket, since: number): OpenRequest {
  const response = (socket as { _httpMessage?: ServerResponse & { _header?: string } })._httpMessage;
  if (!response) return { since, isStream: false, isUnanswered: false };
  const { method, url, complete, readableDidRead } = response.req;
  const isPoll = method === 'GET' && isEngineIoUrl(url);
  return {
    since,
    isStream: isPoll || (response._header ?? '').toLowerCase().includes(`content-type: ${EVENT_STREAM}`),
    isUnanswered: !isPoll && !response._header && (complete || !readableDidRead),
  };
}

export function openHttp2Request(stream: ServerHttp2Stream, since: number): OpenRequest {
  return {
    since,
    isStream: String(stream.sentHeaders?.['content-type']).startsWith(EVENT_STREAM),
    isUnanswered: !stream.headersSent && (stream.readableEnded || !stream.readableDidRead),
  };
}
