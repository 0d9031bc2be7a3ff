// A location is the line of the source wherever the program has source maps, and else it says that it is compiled.
import { join } from 'node:path';
import { test } from 'vitest';
import { E2E, REGISTER, cli, findings, folder, parseLines, start, textOf } from '../helpers/run.ts';

const SOURCE = `interface Order {
  id: number;
  items: string[];
}
function priceOrder(order: Order): void {
  const until: number = Date.now() + 1800;
  /(\\d+) (\\w+)/.test('take 12 apples home');
  while (Date.now() < until) order.id += 1;
  console.log([RegExp.$1, RegExp.$2, RegExp.lastMatch, RegExp.leftContext].join());
}
function sendReceipt(order?: Order): number {
  return order!.id;
}
function renderPage(): void {
  for (const until: number = Date.now() + 150; Date.now() < until; );
}
if (process.send) {
  process.once('message', () => {
    priceOrder({ id: 1, items: [] });
    setTimeout(sendReceipt, 400);
  });
  setTimeout(() => process.send!('up'), 600);
} else {
  const worker = require('node:cluster').fork();
  worker.once('message', () => worker.send('price'));
  worker.once('exit', () => {
    const hasProfile = () => require('node:fs').readFileSync(process.env.EGG_CLUSTER_IPC_LOG_FILE, 'utf8').includes('event=profile');
    const timer = setInterval(renderPage, 100);
    setInterval(() => hasProfile() && clearInterval(timer), 100).unref();
  });
}
`;
const TSC = [
  join(E2E, 'node_modules/typescript/bin/tsc'),
  '--noCheck',
  '--typeRoots',
  '.',
  '--outDir',
  '订单 服务',
  'shop.ts',
];
const OUTPUT = '订单 服务/shop.js';
const WAYS = {
  tsx: { args: ['--require', 'tsx/cjs', 'shop.ts'] },
  'ts-node': { args: ['--require', 'ts-node/register/transpile-only', 'shop.ts'] },
  '--enable-source-maps': { compile: ['--sourceMap'], args: ['--enable-source-maps', OUTPUT] },
  'no map': { compile: [], args: [OUTPUT], isCompiled: true },
};

test.concurrent.for(Object.keys(WAYS))('%s', async (way, { expect }) => {
  const { compile, args, isCompiled } = WAYS[way];
  const cwd = folder({ 'shop.ts': SOURCE, 'package.json': '{}' });
  if (compile) await start(process.execPath, [...TSC, ...compile], { cwd }).done;
  const log = join(cwd, 'ipc.log');
  const env = {
    EGG_CLUSTER_IPC_LOG_FILE: log,
    EGG_CLUSTER_IPC_LOG_STACKS: '1',
    // A profile lasts one interval, and needs several samples of the stack.
    IPC_TRACE_PULSE_MS: '1500',
    TS_NODE_COMPILER_OPTIONS: '{"module":"commonjs","moduleResolution":"node"}',
  };
  const { stdout, stderr } = await start(process.execPath, ['--require', REGISTER, ...args], { cwd, env }).done;
  expect(stdout, stderr).toBe('12,apples,12 apples,take \n');

  const where = (line) =>
    isCompiled ? { file: join(cwd, OUTPUT), compiled: true } : { file: join(cwd, 'shop.ts'), line };
  const found = await findings(log);
  expect(found.find(({ kind }) => kind === 'stalled').location).toMatchObject(where(8));
  expect(found.find(({ kind }) => kind === 'worker-died').location).toMatchObject(where(12));
  const { fields } = parseLines(textOf(log)).find(({ event }) => event === 'profile');
  expect([fields.at1, fields.compiled]).toEqual(
    isCompiled
      ? [expect.stringContaining(OUTPUT), '1']
      : [expect.stringMatching(/^renderPage@.*shop\.ts:1[45]:/), undefined],
  );
  expect((await cli(['doctor', log])).stdout.includes('the compiled line')).toBe(isCompiled === true);
});
