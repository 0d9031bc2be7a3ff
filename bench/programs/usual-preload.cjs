// The usual way to log IPC: format every message, and write each line to the console.
const cluster = require('node:cluster');
const { usualFormat } = require('./usual-format.cjs');

function log(endpoint, self, peer) {
  const { send } = endpoint;
  endpoint.send = (message, ...rest) => {
    console.info(usualFormat(`${self}->${peer}`, message));
    return send.call(endpoint, message, ...rest);
  };
  endpoint.on('message', (message) => console.info(usualFormat(`${self}<-${peer}`, message)));
}

if (cluster.isWorker) log(process, `app#${process.pid}`, 'master');
else cluster.on('fork', (worker) => log(worker.process, 'master', `app#${worker.process.pid}`));
