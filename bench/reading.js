// What reading costs, on logs that the tracer has just written.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BROWSER, launchBrowser } from '../e2e/helpers/browser.js';
import { LOGS } from '../e2e/helpers/generated-logs.js';
import { CLI, WORK, medians, node, pathOf, show } from './measure.js';
import { writeEveryLine } from './tracing.js';

/** A round trip is four lines. */
function logOf(lines) {
  const file = join(WORK, `${lines}.log`);
  if (!existsSync(file)) renameSync(writeEveryLine(lines / 4).log, file);
  return file;
}

export async function reading() {
  const [small, large] = [logOf(200_000), logOf(2_000_000)];
  for (const command of ['stats', 'doctor']) {
    const timeOn = (log) => () => node(['--max-old-space-size=200', CLI, command, log]).ms;
    const times = await medians(3, {
      readline: () => node([pathOf('programs/readline.cjs'), large]).ms,
      large: timeOn(large),
      small: timeOn(small),
    });
    show(
      `${command} on 2 million lines in a 200 MB heap`,
      times.large / times.readline,
      `times readline (${Math.round(times.readline)} ms)`,
    );
    show('  against a tenth of the input', times.large / times.small, 'times the time');
  }
}

export async function forms() {
  const plain = logOf(200_000);
  const lines = readFileSync(plain, 'utf8').trimEnd().split('\n');
  const timeOf = (name, text) => {
    writeFileSync(join(WORK, name), text);
    return () => node([CLI, 'doctor', join(WORK, name)]).ms;
  };
  const { log, ...others } = await medians(1, {
    log: () => node([CLI, 'doctor', plain]).ms,
    'JSON on one line': timeOf('a.json', JSON.stringify(lines.map((message) => ({ message })))),
    logfmt: timeOf('a.logfmt', lines.map((line) => `msg=${JSON.stringify(line)}\n`).join('')),
    CSV: timeOf('a.csv', lines.map((line) => `1,"${line.replaceAll('"', '""')}"\n`).join('')),
  });
  for (const [name, ms] of Object.entries(others))
    show(`doctor on 200,000 lines as ${name}`, ms / log, `times the plain log (${Math.round(log)} ms)`);
}

/** From its start until a collector on loopback has the span of the log's last line. */
async function followed(log) {
  const server = createServer((request, response) => {
    let body = '';
    request.setEncoding('latin1').on('data', (text) => (body += text));
    request.on('end', () => response.end(() => body.includes('"ipc end"') && server.emit('last')));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${server.address().port}` };
  const started = performance.now();
  const args = [
    '--max-old-space-size=200',
    CLI,
    'export',
    log,
    '--format',
    'otlp',
    '--follow',
    '--state',
    `${log}.json`,
  ];
  const service = spawn(process.execPath, args, { env, stdio: 'ignore' });
  const exit = once(service, 'exit');
  await Promise.race([once(server, 'last'), exit.then(() => Promise.reject(new Error('The export has failed.')))]);
  const result = {
    ms: performance.now() - started,
    peak: Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${service.pid}/status`, 'utf8'))[1]),
  };
  service.kill();
  await exit;
  server.close();
  return result;
}

export async function follow() {
  const [small, large] = [await followed(logOf(200_000)), await followed(logOf(2_000_000))];
  show(
    'export --follow on 2 million lines, against 200,000',
    large.ms / small.ms,
    `times the time (${Math.round(small.ms)} ms)`,
  );
  show('  and its peak memory', large.peak / small.peak, `times (${Math.round(small.peak / 1024)} MiB)`);
}

export async function report() {
  if (!BROWSER) return console.log('No chromium on the PATH, so the report is not measured.');
  const browser = await launchBrowser();
  try {
    const variants = {};
    for (const messages of [1000, 100_000]) {
      const file = join(WORK, `${messages}.html`);
      node([CLI, 'report', logOf(messages * 2), '-o', file]);
      const page = await browser.newPage();
      await page.goto(pathToFileURL(file).href);
      variants[messages] = () =>
        page.evaluate(async () => {
          const started = performance.now();
          document.getElementById('zoom-all').click();
          await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
          return performance.now() - started;
        });
    }
    const times = await medians(21, variants);
    show(
      'Redrawing the report with 100,000 messages in view',
      times[100_000] / times[1000],
      `times that of 1,000 (${Math.round(times[1000])} ms)`,
    );
  } finally {
    await browser.close();
  }
}

/** Counts for which each log has about 20,000 lines. */
const SCALE_COUNTS = {
  jobs: 2000,
  runs: 2000,
  crashLoop: 2000,
  deaths: 2000,
  drops: 2000,
  restarts: 1600,
  deploys: 10_000,
  recycled: 150,
  pods: 80,
};

export async function scale() {
  for (const [kind, count] of Object.entries(SCALE_COUNTS)) {
    const [small, large] = [count, count * 10].map((size) => {
      writeFileSync(join(WORK, `${size}.generated`), LOGS[kind](size));
      return join(WORK, `${size}.generated`);
    });
    for (const command of [['doctor'], ['report', '-o', '-']]) {
      const timeOn = (log) => () => node([CLI, ...command, log], {}, [0, 1]).ms;
      const times = await medians(3, { small: timeOn(small), large: timeOn(large) });
      const unit = `times the time (${Math.round(times.small)} ms)`;
      show(`${command[0]} on ten times the ${kind}`, times.large / times.small, unit);
    }
  }
}

export function processMemory() {
  const log = join(WORK, 'jobs.generated');
  const count = 140_000;
  writeFileSync(log, LOGS.jobs(count));
  const peakOf = (cli) => node(['--require', pathOf('programs/peak-memory.cjs'), cli, 'doctor', log]).kibibytes;
  const peak = peakOf(CLI);
  show(`doctor's peak memory on ${count.toLocaleString('en-US')} short jobs`, peak / 1024, 'MiB');
  if (process.env.RELEASE)
    show('  against the release', peak / peakOf(resolve(process.env.RELEASE, 'dist/cli.js')), 'times');
}
