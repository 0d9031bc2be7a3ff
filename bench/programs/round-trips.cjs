// A primary plays ping-pong with its workers. Reports the round trips a second, and the heap and CPU time of all.
// Arguments: how many round trips, their shape, and how many a second if it is not to be a flood.
const cluster = require('node:cluster');
const { ORDER, mixedMessage } = require('./payload.cjs');

const IN_FLIGHT = 32;
const [total, shape, perSecond] = [Number(process.argv[2]), process.argv[3], Number(process.argv[4])];

/** The CPU time that this process had used when it was ready. */
let startCpu = 0;

function cpuMicros() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

function usage() {
  const cpu = cpuMicros();
  globalThis.gc?.();
  return { cpu, startCpu, heap: process.memoryUsage().heapUsed, rss: process.memoryUsage.rss() };
}

const request = {
  mixed: mixedMessage,
  single: () => ({ action: 'order:new', data: ORDER }),
  call: (id) => ({ t: 'q', m: 'order', i: String(id), a: [ORDER] }),
  distinct: (id) => ({ action: `order:${id}`, data: ORDER }),
}[shape];

if (cluster.isWorker) {
  process.on('message', (message) => {
    if (message === 'usage') process.send(usage());
    else process.send(shape === 'call' ? { t: 's', i: message.i, r: ORDER } : message);
  });
  process.send('ready');
  startCpu = cpuMicros();
} else {
  const workers = Array.from({ length: shape === 'mixed' ? 2 : 1 }, () => cluster.fork());
  const usages = [];
  let [ready, sent, answered, started, rate] = [0, 0, 0, 0, 0];
  const sendNext = () => workers[sent % workers.length].send(request(sent++));

  function begin() {
    started = performance.now();
    startCpu = cpuMicros();
    if (!perSecond) while (sent < IN_FLIGHT) sendNext();
    else setInterval(() => sent < total && sendNext(), 1000 / perSecond).unref();
  }

  function report() {
    const sum = (field) => usages.reduce((all, each) => all + each[field], usage()[field]);
    console.error(
      JSON.stringify({ rate, cpu: sum('cpu'), startCpu: sum('startCpu'), heap: sum('heap'), rss: sum('rss') }),
    );
    cluster.disconnect();
  }

  for (const worker of workers) {
    worker.on('message', (message) => {
      if (message === 'ready') {
        if (++ready === workers.length) begin();
      } else if (answered === total) {
        if (usages.push(message) === workers.length) report();
      } else if (++answered === total) {
        rate = (total / (performance.now() - started)) * 1000;
        for (const each of workers) each.send('usage');
      } else if (sent < total && !perSecond) worker.send(request(sent++));
    });
  }
}
