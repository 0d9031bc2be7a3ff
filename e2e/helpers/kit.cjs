// What the roles of a test program get as their argument. See `program` in ./run.ts.
const { once } = require('node:events');
const fs = require('node:fs');

module.exports = (script, input) => {
  const log = process.env.EGG_CLUSTER_IPC_LOG_FILE;
  const until = async (condition) => {
    while (!(await condition())) await new Promise((resolve) => setTimeout(resolve, 10));
  };
  return {
    input,
    once,
    fs,
    log,
    until,
    /** Hands a value to the test. */
    say: (value) => fs.appendFileSync('said.json', `${JSON.stringify(value ?? null)}\n`),
    fork: (options, role = 'child') => require('node:child_process').fork(script, [role], options),
    thread: (options, role = 'thread') =>
      new (require('node:worker_threads').Worker)(script, { argv: [role], ...options }),
    forkWorker(settings, role = 'worker') {
      const cluster = require('node:cluster');
      cluster.setupPrimary({ args: [role], ...settings });
      return cluster.fork();
    },
    block: (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms),
    /** Resolves with the next `count` messages. */
    take: (emitter, count = 1) =>
      new Promise((resolve) => {
        const messages = [];
        emitter.on('message', function collect(message) {
          if (messages.push(message) < count) return;
          emitter.off('message', collect);
          resolve(messages);
        });
      }),
    logged: (text, file = log) => until(() => fs.existsSync(file) && fs.readFileSync(file, 'utf8').includes(text)),
    /** Resolves with what a server on loopback answers before it closes the connection. */
    async connect(port, localAddress) {
      const socket = require('node:net').connect({ port, host: '127.0.0.1', localAddress });
      return require('node:stream/consumers').text(socket);
    },
  };
};
