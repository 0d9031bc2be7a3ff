import { clientAddress, describeHandle, nativeHandle } from '@ipc-trace/ipc-logger';

/**
 * A socket or a server that is sent with a message. Describing it is expensive, so that is done only for a logged line.
 */
export class Handle {
  readonly #object: object;
  #native: object | undefined;
  #address: string | undefined;

  constructor(object: object) {
    this.#object = object;
  }

  /** Call it before a send, which detaches a socket. Returns false if the socket is already closed. */
  captureNative(): boolean {
    return (this.#native ??= nativeHandle(this.#object)) !== undefined;
  }

  lookUpAddress(): string | undefined {
    return (this.#address ??= this.captureNative() ? clientAddress(this.#native as object) : undefined);
  }

  /** libuv reports a failed bind only at the next call. Returns that error's number, or 0. */
  bindError(): number {
    const native = this.#object as { getsockname?(address: object): number };
    return native.getsockname?.({}) ?? 0;
  }

  get text(): string {
    return describeHandle(this.#object, this.#native);
  }
}
