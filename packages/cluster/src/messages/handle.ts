import { clientAddress, describeHandle, nativeHandle } from '@ipc-trace/ipc-logger';

/** A socket or a server that goes with a message. Describing it is dear, so that waits until there is a line. */
export class Handle {
  readonly #object: object;
  #native: object | undefined;
  #address: string | undefined;

  constructor(object: object) {
    this.#object = object;
  }

  /** Must come before a send, which detaches a socket. False for one that is closed already. */
  captureNative(): boolean {
    return (this.#native ??= nativeHandle(this.#object)) !== undefined;
  }

  lookUpAddress(): string | undefined {
    return (this.#address ??= this.captureNative() ? clientAddress(this.#native as object) : undefined);
  }

  get text(): string {
    return describeHandle(this.#object, this.#native);
  }
}
