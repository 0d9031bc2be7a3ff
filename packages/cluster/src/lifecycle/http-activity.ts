/** An HTTP request that is open. Nothing of its content is kept. */
export interface OpenRequest {
  since: number;
  /** It is an event stream or a socket.io poll, which stay open by design. */
  isStream: boolean;
  /** It waits for the server: its response has not begun, and the client is not uploading. */
  isUnanswered: boolean;
}

/** What the HTTP servers of a process have done since the previous reading, and the requests that are open now. */
export interface HttpActivity {
  answered: number;
  /** The responses with a 5xx status. */
  failed: number;
  /** The longest time that a response with another status took. */
  slowestMicros: number;
  open: OpenRequest[];
}
