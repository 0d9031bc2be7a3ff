// Runs `ipc-trace metrics --listen`, and reads Prometheus's text format.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CLI, start, waitFor } from './run.ts';

/** CI installs Debian's packages. Elsewhere the tests that need them are skipped. */
export const HAS_PROMETHEUS =
  Boolean(process.env.REQUIRE_PROMETHEUS) ||
  ['prometheus', 'promtool', 'prometheus-alertmanager'].every((name) =>
    process.env.PATH.split(delimiter).some((dir) => existsSync(join(dir, name))),
  );

/** The values by series, as in `findings_total{kind="stalled",severity="warning"}`, without the prefix. */
export function samplesIn(text) {
  return Object.fromEntries(
    [...text.matchAll(/^ipc_trace_(.*) (\S+)$/gm)].map(([, series, value]) => [series, +value]),
  );
}

export async function startExporter({ onTestFinished }, log, flags = [], env = {}) {
  const running = start(process.execPath, [CLI, 'metrics', log, '--listen', '0', ...flags], { env });
  onTestFinished(() => running.child.kill('SIGKILL'));
  const [url] = await waitFor(() => /http:\S+(?=\n)/.exec(running.stderr));
  const text = async () => (await fetch(url)).text();
  return { ...running, url, text, scrape: async () => samplesIn(await text()) };
}
