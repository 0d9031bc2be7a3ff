// Prometheus metrics of the logs: once, or from an endpoint while the logs are followed.
import {
  type Diagnosis,
  type Entry,
  LiveDoctor,
  type Period,
  type Trace,
  diagnose,
  factsOf,
  wallTimeOf,
  withConsequences,
} from '@ipc-trace/analysis';
import { Registry } from 'prom-client';
import { liveOptionsOf, watch } from '../live';
import { load, stopSignal } from '../load';
import { type PeriodOptions, ageLimitOf, periodIn } from '../selection';
import { printNotice, writeAll } from '../terminal';
import type { ListenAddress } from '../values';
import { FindingMetrics } from './finding-metrics';
import { MessageMetrics } from './message-metrics';
import { ProcessMetrics } from './process-metrics';
import { serveMetrics, urlOf } from './server';

class Metrics {
  readonly registry = new Registry();
  readonly findings = new FindingMetrics(this.registry);
  readonly processes = new ProcessMetrics(this.registry);
  readonly messages = new MessageMetrics(this.registry);
}

function isIn({ since, until }: Period, trace: Trace, entry: Entry): boolean {
  const time = wallTimeOf(trace, entry);
  return time >= since && time <= until;
}

export async function printMetrics(paths: string[], options: PeriodOptions): Promise<void> {
  const ageLimit = ageLimitOf(options);
  const trace = await load(paths, options);
  const period = periodIn(trace, options, ageLimit);
  const facts = factsOf(trace, { ageLimit, separatesRepeats: true });
  const all = withConsequences(diagnose(facts, period));
  const { registry, findings, processes, messages } = new Metrics();
  findings.count(trace, all);
  findings.setActive(all.filter(({ ongoing }) => ongoing));
  processes.set(facts, period.until);
  for (let row = 0; row < trace.messageCount; row++) if (isIn(period, trace, row)) messages.add(trace, row);
  for (const event of facts.events('hidden')) if (isIn(period, trace, event)) messages.add(trace, event);
  await writeAll(process.stdout, [await registry.metrics()]);
}

export async function followMetrics(paths: string[], address: ListenAddress, options: PeriodOptions): Promise<void> {
  const liveOptions = liveOptionsOf(options);
  const doctor = new LiveDoctor(liveOptions);
  const { registry, findings, processes, messages } = new Metrics();
  let onCaughtUp: (() => void) | undefined;
  const caughtUp = new Promise<void>((resolve) => (onCaughtUp = resolve));
  // An answer before the logs are read would be a false all-clear.
  const server = await serveMetrics(address, async () => {
    await caughtUp;
    findings.setActive(doctor.active.map(({ finding }) => finding));
    return registry.metrics();
  });
  let shown: Diagnosis | undefined;
  try {
    printNotice(`serving the metrics at ${urlOf(server)}`);
    for await (const batch of watch(paths, stopSignal())) {
      const { trace, released } = batch;
      for (const [entry, sides] of released)
        if (isIn(liveOptions.period, trace, entry)) messages.add(trace, entry, sides);
      for (const { facts, added } of doctor.update(batch)) findings.count(facts.trace, added);
      if (!doctor.diagnosis || doctor.diagnosis === shown || !doctor.hasCaughtUp) continue;
      shown = doctor.diagnosis;
      findings.noteRepeats(shown);
      processes.set(shown.facts, liveOptions.period.until);
      onCaughtUp?.();
    }
  } finally {
    server.close().closeAllConnections();
  }
}
