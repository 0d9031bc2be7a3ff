import {
  type Diagnosis,
  FINDING_KINDS,
  type Finding,
  SEVERITIES,
  type TraceView,
  withConsequences,
} from '@ipc-trace/analysis';
import { Counter, Gauge, type Registry } from 'prom-client';

const LABELS = ['kind', 'severity'] as const;
type Label = (typeof LABELS)[number];

function labelsOf({ kind, severity }: Finding): Record<Label, string> {
  return { kind, severity };
}

function keyOf({ id, severity }: Finding): string {
  return `${id} ${severity}`;
}

/** The metrics about findings. Nested findings count too. */
export class FindingMetrics {
  readonly #active: Gauge<Label>;
  readonly #total: Counter<Label>;
  readonly #lastSeen: Gauge<Label>;
  readonly #lastSeenMicros = new Map<string, number>();
  /** The findings that had ended when they were counted. Their repeats may still move their time. */
  #past = new Set<string>();

  constructor(registry: Registry) {
    const shared = { labelNames: LABELS, registers: [registry] };
    this.#active = new Gauge({ ...shared, name: 'ipc_trace_finding_active', help: 'The findings that are ongoing.' });
    this.#total = new Counter({ ...shared, name: 'ipc_trace_findings_total', help: 'All findings, ongoing or not.' });
    this.#lastSeen = new Gauge({
      ...shared,
      name: 'ipc_trace_finding_last_timestamp_seconds',
      help: 'When a finding that was never seen as ongoing, such as a crash, last happened.',
    });
    // `increase()` cannot see the step from a missing series to 1.
    for (const kind of FINDING_KINDS) for (const severity of SEVERITIES) this.#total.inc({ kind, severity }, 0);
  }

  count(trace: TraceView, added: readonly Finding[]): void {
    for (const finding of added) {
      this.#total.inc(labelsOf(finding));
      if (finding.ongoing) continue;
      this.#past.add(keyOf(finding));
      this.#noteTime(trace, finding);
    }
  }

  /** Call it after `count`. */
  noteRepeats({ facts, findings }: Diagnosis): void {
    const past = withConsequences(findings).filter((finding) => !finding.ongoing && this.#past.has(keyOf(finding)));
    for (const finding of past) this.#noteTime(facts.trace, finding);
    this.#past = new Set(past.map(keyOf));
  }

  setActive(ongoing: readonly Finding[]): void {
    for (const kind of FINDING_KINDS) for (const severity of SEVERITIES) this.#active.set({ kind, severity }, 0);
    for (const finding of ongoing) this.#active.inc(labelsOf(finding));
  }

  #noteTime(trace: TraceView, finding: Finding): void {
    const key = `${finding.kind} ${finding.severity}`;
    const micros = Math.max(trace.wallTime(finding.process, finding.lastSeen), this.#lastSeenMicros.get(key) ?? 0);
    this.#lastSeenMicros.set(key, micros);
    this.#lastSeen.set(labelsOf(finding), micros / 1e6);
  }
}
