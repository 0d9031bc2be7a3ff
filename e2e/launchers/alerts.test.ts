// From a real Egg worker to a webhook, through Prometheus, the shipped rules and Alertmanager.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { HAS_PROMETHEUS, startExporter } from '../helpers/metrics.ts';
import { E2E, folder, pidFrom, start, waitFor } from '../helpers/run.ts';
import { startService } from '../helpers/service.ts';

const [ONGOING, HAPPENED] = ['IpcTraceFindingOngoing', 'IpcTraceFindingHappened'];

async function startWebhook({ onTestFinished }) {
  const alerts = [];
  const server = createServer((request, response) => {
    void json(request).then((body) => (alerts.push(...body.alerts), response.end()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const of = (name, kind) => alerts.filter(({ labels }) => labels.alertname === name && labels.kind === kind);
  return {
    of,
    url: `http://127.0.0.1:${server.address().port}/`,
    alert: (name, kind, status) => waitFor(() => of(name, kind).find((alert) => alert.status === status)),
  };
}

/** JSON is valid YAML. Resolves to the address on which the program listens. */
async function startDaemon({ onTestFinished }, program, config, flags) {
  const cwd = folder({ 'config.yml': JSON.stringify(config) });
  const running = start(program, ['--config.file=config.yml', '--web.listen-address=127.0.0.1:0', ...flags], { cwd });
  onTestFinished(() => running.child.kill('SIGKILL'));
  const listening = () => /Listening on.* address=(127\.0\.0\.1:\d+)/.exec(running.stderr)?.[1];
  await waitFor(() => listening() || running.child.exitCode !== null);
  expect(listening(), running.stderr).toBeDefined();
  return listening();
}

function startAlertmanager(context, url) {
  const route = { receiver: 'test', group_by: ['...'], group_wait: '0s', group_interval: '1s' };
  const config = { route, receivers: [{ name: 'test', webhook_configs: [{ url, send_resolved: true }] }] };
  return startDaemon(context, 'prometheus-alertmanager', config, ['--cluster.listen-address=', '--storage.path=data']);
}

function startPrometheus(context, exporter, alertmanager) {
  const config = {
    global: { scrape_interval: '1s', evaluation_interval: '1s' },
    rule_files: [join(E2E, '../examples/prometheus/alerts.yml')],
    scrape_configs: [{ job_name: 'ipc-trace', static_configs: [{ targets: [exporter] }] }],
    alerting: { alertmanagers: [{ static_configs: [{ targets: [alertmanager] }] }] },
  };
  return startDaemon(context, 'prometheus', config, ['--storage.tsdb.path=data']);
}

test.runIf(HAS_PROMETHEUS)('a blocked worker alerts and resolves, and the first crash alerts', async (context) => {
  const [service, webhook] = await Promise.all([startService('egg3', context), startWebhook(context)]);
  const [exporter, alertmanager] = await Promise.all([
    startExporter(context, service.log),
    startAlertmanager(context, webhook.url),
  ]);
  const prometheus = await startPrometheus(context, new URL(exporter.url).host, alertmanager);
  async function valueOf(query) {
    const response = await fetch(`http://${prometheus}/api/v1/query?${new URLSearchParams({ query })}`);
    return response.ok ? Number((await response.json()).data.result[0]?.value[1]) : NaN;
  }
  // Prometheus would send an alert again only after a minute, if it had not found Alertmanager yet.
  const found = async () => (await fetch(`http://${prometheus}/api/v1/alertmanagers`)).text();
  await waitFor(async () => (await valueOf('up')) === 1 && (await found()).includes(alertmanager));

  const release = join(service.dir, 'release');
  const blocked = service.get(`/block?until=${release}`);
  expect(await webhook.alert(ONGOING, 'stalled', 'firing')).toMatchObject({
    labels: { severity: 'warning' },
    annotations: { description: expect.stringContaining('ipc-trace explain stalled') },
  });
  writeFileSync(release, '');
  await webhook.alert(ONGOING, 'stalled', 'resolved');

  process.kill(pidFrom(await blocked), 'SIGKILL');
  await webhook.alert(HAPPENED, 'worker-died', 'firing');
  expect(await valueOf('increase(ipc_trace_findings_total{kind="worker-died",severity="error"}[5m])')).toBeGreaterThan(
    0,
  );
  expect(webhook.of(ONGOING, 'stalled').map(({ status }) => status)).toEqual(['firing', 'resolved']);
});
