// Runs the shop, blocks one worker, crashes the other, and prints the findings.
const { fork, spawnSync } = require('node:child_process');
const { on, once } = require('node:events');
const { readFileSync, rmSync } = require('node:fs');
const { get } = require('node:http');
const { createServer } = require('node:net');
const { join, relative } = require('node:path');
const { json } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');

const logs = join(__dirname, 'logs');
const log = relative('.', join(logs, 'ipc.log'));
const cli = join(require.resolve('ipc-trace'), '../cli.js');

function show(...args) {
  console.log(`\n$ ipc-trace ${args.join(' ')}`);
  return spawnSync(process.execPath, [cli, ...args], { stdio: 'inherit' }).status;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function runShop() {
  const port = await freePort();
  // In production Egg replaces a worker that dies.
  const env = {
    ...process.env,
    PORT: port,
    EGG_SERVER_ENV: 'prod',
    EGG_HOME: __dirname,
    EGG_CLUSTER_IPC_LOG_FILE: log,
    EGG_CLUSTER_IPC_LOG_STACKS: '1',
  };
  const master = fork(join(__dirname, 'start.js'), { env, stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  let errors = '';
  master.stderr.on('data', (text) => (errors += text));
  const exited = once(master, 'exit');
  const signal = AbortSignal.timeout(60_000);

  async function eggSays(action) {
    for await (const [message] of on(master, 'message', { signal, close: ['exit'] }))
      if (message.action === action) return;
    throw new Error(`Egg exited before ${action}:\n${errors}`);
  }

  async function request(path) {
    const [response] = await once(get({ host: '127.0.0.1', port, path, agent: false, signal }), 'response');
    const body = await json(response);
    console.log(`GET ${path} -> ${JSON.stringify(body)}`);
  }

  try {
    console.log(`Starting the shop on 127.0.0.1:${port} with two workers...`);
    await eggSays('egg-ready');
    await request('/cart/add?sku=7');
    await request('/cart/add?sku=8');
    console.log('This request blocks its worker:');
    await request('/report');
    console.log('This one crashes the other:');
    await request('/pay');
    while (!readFileSync(log, 'utf8').includes('event=disconnect')) await sleep(50, undefined, { signal });
  } finally {
    master.kill();
    await exited;
  }
}

rmSync(logs, { recursive: true, force: true });
runShop().then(() => {
  show('read', log, '--action', 'cart:*,stock:*,report:*,price:*,order:*');
  show('calls', log, '--summary');
  show('doctor', log);
  // `doctor` exits with 1 when it has findings, which is expected here.
  const { stdout } = spawnSync(process.execPath, [cli, 'doctor', log, '--json'], { encoding: 'utf8' });
  process.exitCode = stdout.includes('buildReport') && stdout.includes('sendReceipt') ? 0 : 1;
});
