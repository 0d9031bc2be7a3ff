// Programs that several test files run.

/** Two workers each send one message, and are then disconnected. */
export const hello = {
  main({ forkWorker }) {
    for (const worker of [forkWorker(), forkWorker()]) worker.on('message', () => worker.disconnect());
  },
  worker() {
    process.send('hello');
  },
};
