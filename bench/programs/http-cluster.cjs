// The least that an HTTP cluster can do, so that counting its requests weighs the most.
const cluster = require('node:cluster');
const { createServer } = require('node:http');

if (cluster.isPrimary) {
  let listening = 0;
  cluster.on('listening', () => ++listening === 2 && process.send('ready'));
  cluster.fork();
  cluster.fork();
} else {
  createServer((_, response) => response.end('{"ok":true}')).listen(Number(process.env.PORT), '127.0.0.1');
}
