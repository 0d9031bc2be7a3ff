// Classifies an open request by the state of its connection.
import type { ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { OpenRequest } from '../facts';
import { isEngineIoUrl } from './session-misses';

const EVENT_STREAM = 'text/event-stream';

interface SocketFields {
  /** `_parent` is the TCP handle below a TLS handle. */
  _handle?: { _parent?: { writeQueueSize?: number } };
  _writableState?: { bufferedRequestCount?: number };
}

function responseOn(socket: Socket): (ServerResponse & { _header?: string }) | undefined {
  return (socket as { _httpMessage?: ServerResponse })._httpMessage;
}

/** Whether the system has the whole response. Node emits `finish` only later, and not at all if the process exits. */
export function hasSentResponse(socket: Socket): boolean {
  const response = responseOn(socket);
  if (!response?.writableEnded || socket.writableCorked > 0) return false;
  const { _handle: handle, _writableState: state } = socket as SocketFields;
  // TLS passes the data on at once, but reports that only in the next turn of the event loop.
  const isWritten = handle?._parent ? handle._parent.writeQueueSize === 0 && state?.bufferedRequestCount === 0 : false;
  // From Node 24 on, `writableFinished` waits for `finish` too.
  return response.writableLength === 0 || isWritten;
}

export function openRequestOn(socket: Socket, since: number): OpenRequest {
  const response = responseOn(socket);
  if (!response) return { since, isStream: false, isUnanswered: false };
  const { method, url, complete, readableDidRead } = response.req;
  const isPoll = method === 'GET' && isEngineIoUrl(url);
  return {
    since,
    isStream: isPoll || (response._header ?? '').toLowerCase().includes(`content-type: ${EVENT_STREAM}`),
    isUnanswered: !isPoll && !response._header && (complete || !readableDidRead),
  };
}

/** Node keeps the names as the application wrote them. */
function contentTypeOf({ sentHeaders }: ServerHttp2Stream): string {
  const name = Object.keys(sentHeaders ?? {}).find((each) => each.toLowerCase() === 'content-type');
  return name === undefined ? '' : String(sentHeaders[name]).toLowerCase();
}

export function openHttp2Request(stream: ServerHttp2Stream, since: number): OpenRequest {
  return {
    since,
    isStream: contentTypeOf(stream).startsWith(EVENT_STREAM),
    isUnanswered: !stream.headersSent && (stream.readableEnded || !stream.readableDidRead),
  };
}
