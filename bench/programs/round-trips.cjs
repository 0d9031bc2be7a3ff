// A primary and a worker play ping-pong. Reports the round trips a second and the size of both heaps.
const cluster = require('node:cluster');
const { ORDER } = require('./payload.cjs');

const IN_FLIGHT = 32;
const [total, shape] = [Number(process.argv[2]), process.argv[3]];
const heap = () => (globalThis.gc?.(), process.memoryUsage().heapUsed);

const request = {
  message: () => ({ action: 'order:new', data: ORDER }),
  typed: () => ({ type: 'order:new', data: ORDER }),
  mixed: (id) => ({ action: id % 2 ? 'order:new' : 'order:paid', data: ORDER }),
  call: (id) => ({ t: 'q', m: 'order', i: String(id), a: [ORDER] }),
  distinct: (id) => ({ action: `order:${id}`, data: ORDER }),
}[shape];

if (cluster.isWorker) {
  process.on('message', (message) => {
    if (message === 'heap') process.send({ heap: heap() });
    else process.send(shape === 'call' ? { t: 's', i: message.i, r: ORDER } : message);
  });
  process.send('ready');
} else {
  const worker = cluster.fork();
  let [sent, answered, started, rate] = [0, 0, 0, 0];
  worker.on('message', (message) => {
    if (message === 'ready') {
      started = performance.now();
      while (sent < IN_FLIGHT) worker.send(request(sent++));
    } else if (answered === total) {
      console.error(JSON.stringify({ rate, heap: heap() + message.heap }));
      worker.disconnect();
    } else if (++answered === total) {
      rate = (total / (performance.now() - started)) * 1000;
      worker.send('heap');
    } else if (sent < total) worker.send(request(sent++));
  });
}
