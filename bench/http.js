// What the tracer costs a service under HTTP load.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { connect } from 'node:net';
import { PRELOAD, RELEASE, median, show, spread, takeTurns } from './measure.js';
import { familyOf, startService, usageOf } from './service.js';

const TURN_MS = 200;
const SETS = 6;
const KEPT_CONNECTIONS = 16;
const VARIANTS = { untraced: [], traced: PRELOAD, ...(RELEASE && { release: RELEASE }) };

/** The answers are so short that each comes in one piece. */
async function keptAlive({ port }) {
  const latencies = [];
  const started = performance.now();
  async function client() {
    const socket = connect(port, '127.0.0.1');
    for (let sentAt = started; sentAt - started < TURN_MS; sentAt = performance.now()) {
      socket.write('GET / HTTP/1.1\r\nHost: shop\r\n\r\n');
      await once(socket, 'data');
      if (sentAt > started) latencies.push(performance.now() - sentAt);
    }
    socket.end();
  }
  await Promise.all(Array.from({ length: KEPT_CONNECTIONS }, client));
  const ms = performance.now() - started;
  return {
    ms,
    rate: (latencies.length / ms) * 1000,
    p99: latencies.sort((a, b) => a - b)[Math.floor(latencies.length * 0.99)],
  };
}

async function newConnections({ port }) {
  let count = 0;
  const started = performance.now();
  async function client() {
    for (; performance.now() - started < TURN_MS; count++) {
      const socket = connect(port, '127.0.0.1').resume();
      socket.write('GET / HTTP/1.1\r\nHost: shop\r\nConnection: close\r\n\r\n');
      await once(socket, 'close');
    }
  }
  await Promise.all(Array.from({ length: 8 }, client));
  const ms = performance.now() - started;
  return { ms, rate: (count / ms) * 1000 };
}

const sizeOf = (file) => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

async function turn(load, service) {
  const before = sizeOf(service.log);
  const result = await load(service);
  return { ...result, bytes: sizeOf(service.log) - before };
}

/** Two starts of the same app differ by a few percent, so the turns of several sets of apps are pooled. */
async function compare(work, kind, load, env) {
  const names = Object.keys(VARIANTS);
  const [turns, memory] = [0, 1].map(() => Object.fromEntries(names.map((name) => [name, []])));
  for (let set = 0; set < SETS; set++) {
    const services = {};
    try {
      for (const name of [...names.slice(set % names.length), ...names.slice(0, set % names.length)])
        services[name] = await startService(kind, VARIANTS[name], env);
      const variants = Object.fromEntries(names.map((name) => [name, () => turn(load, services[name])]));
      await takeTurns(15, variants);
      for (const [name, results] of Object.entries(await takeTurns(15, variants))) turns[name].push(...results);
      for (const name of names) memory[name].push(...familyOf(services[name].pid).map((pid) => usageOf(pid).mebibytes));
    } finally {
      await Promise.all(Object.values(services).map(({ stop }) => stop()));
    }
  }
  for (const base of names.filter((name) => name !== 'traced')) {
    const ratios = turns.traced.map(({ rate }, index) => rate / turns[base][index].rate);
    const rate = Math.round(median(turns[base].map((each) => each.rate)));
    show(work, median(ratios), `of ${base} (${rate} a second), ${spread(ratios)}`);
  }
  return { turns, memory };
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);

export async function egg() {
  const { turns, memory } = await compare('Requests to an Egg app, kept alive', 'egg', keptAlive);
  const [p99, baseP99] = [turns.traced, turns.untraced].map((results) => median(results.map((each) => each.p99)));
  show('Its p99 latency', p99 / baseP99, `times that of untraced (${baseP99.toFixed(1)} ms)`);
  const [rss, baseRss] = [memory.traced, memory.untraced].map((values) => total(values) / values.length);
  show('Its RSS', rss / baseRss, `times that of untraced (${baseRss.toFixed(0)} MiB a process)`);
  const bytesPerMs = total(turns.traced.map(({ bytes }) => bytes)) / total(turns.traced.map(({ ms }) => ms));
  show('Its log, at that load', bytesPerMs * 86.4, 'MB a day');
}

export const plain = () => compare('Requests to a bare HTTP cluster, kept alive', 'plain', keptAlive);

export const sticky = () => compare('New connections to a sticky Egg app', 'egg', newConnections, { STICKY: '1' });
