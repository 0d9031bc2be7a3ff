// Describes findings as spans, and decides which of them have been sent before.
import {
  type Change,
  type Finding,
  type FindingKind,
  type TraceView,
  frameText,
  isFault,
  sourceKey,
} from '@ipc-trace/analysis';
import { type Attributes, SpanKind } from '@opentelemetry/api';
import { detailsOf } from '../finding-json';
import { type SpanPlan, byWallClock, idOf } from './spans';

const MAX_SENT = 2000;
/** A later line may move a finding's time, as the parent's `exit` does after the worker's own `end`. */
const SAME_OCCURRENCE_MICROS = 1e6;
/** A worker may exit long after it has failed. Much later, the same id can only be that of a reused pid. */
const SAME_DEATH_MICROS = 3600e6;
/** The findings about messages, whose own spans have error status. */
const OF_FAILED_MESSAGES: readonly FindingKind[] = ['message-dropped', 'message-lost', 'unanswered-call'];

/** A finding that has been sent. Its span's ids are made from `key`. */
export interface SentFinding {
  key: string;
  lastSeen: number;
}

function attributesOf(finding: Finding): Attributes {
  const { ongoing, location, stack } = finding;
  const details = Object.entries({ ...detailsOf(finding), ongoing: ongoing === true });
  return {
    ...Object.fromEntries(details.map(([name, value]) => [`ipc.finding.${name}`, value])),
    'code.function.name': location?.function,
    'code.file.path': location?.file,
    'code.line.number': location?.line,
    'code.stacktrace': stack?.map(frameText).join('\n'),
  };
}

function isSameOccurrence({ time, happensOnce }: Finding, { lastSeen }: SentFinding): boolean {
  return time <= lastSeen + (happensOnce ? SAME_DEATH_MICROS : SAME_OCCURRENCE_MICROS);
}

/** Makes one span for each warning and error, however often the logs are diagnosed. */
export class FindingSpans {
  /** By the finding's id, the most recently seen last. */
  readonly sent: Map<string, SentFinding>;

  constructor(sent: Iterable<[string, SentFinding]> = []) {
    this.sent = new Map(sent);
  }

  /** The spans of the findings that earlier calls have not seen. A consequence is a child of its cause's span. */
  newSpans(trace: TraceView, findings: readonly Finding[]): SpanPlan[] {
    const faultLines = new Set(trace.events.filter(isFault).map(({ source }) => sourceKey(source)));
    const sentBefore = new Map(this.sent);

    const spansOf = (finding: Finding, parent?: SpanPlan): SpanPlan[] => {
      const { id, kind, severity, process, time, until = time, ongoing, evidence, consequences = [] } = finding;
      if (severity === 'note') return [];
      const earlier = sentBefore.get(id);
      const known = earlier && isSameOccurrence(finding, earlier) ? earlier : undefined;
      const key = known?.key ?? this.#newKey(finding);
      this.#remember(finding, key);
      // A fault that has a failed span of its own must not count twice. A master that was killed has left no line for one.
      const hasFailedSpan =
        OF_FAILED_MESSAGES.includes(kind) || evidence.some((source) => faultLines.has(sourceKey(source)));
      const span: SpanPlan = {
        process,
        name: `finding ${kind}`,
        kind: SpanKind.INTERNAL,
        traceId: parent?.traceId ?? idOf(key, 32),
        spanId: idOf(`span ${key}`, 16),
        parentId: parent?.spanId,
        start: time,
        end: Math.max(time, until),
        attributes: attributesOf(finding),
        error: ongoing || !hasFailedSpan ? kind : undefined,
      };
      const own = known || time === 0 ? [] : [byWallClock(trace, span)];
      return [...own, ...consequences.flatMap((later) => spansOf(later, span))];
    };

    return findings.flatMap((finding) => spansOf(finding));
  }

  /** A span cannot be changed, so the end of a finding is not sent. */
  spansOfChanges(changes: readonly Change[]): SpanPlan[] {
    const appeared = changes.filter(({ type }) => type !== 'resolved');
    // They are all from one diagnosis.
    return appeared[0]
      ? this.newSpans(
          appeared[0].facts.trace,
          appeared.map(({ finding }) => finding),
        )
      : [];
  }

  /** Notes that a finding is still ongoing, so that it is not taken for a new one after a restart. */
  extend(finding: Finding): void {
    const known = this.sent.get(finding.id);
    if (known) this.#remember(finding, known.key);
  }

  /** The time separates the repeats of a finding. It is left out where later lines may still change it. */
  #newKey({ id, time, ongoing, happensOnce }: Finding): string {
    return (ongoing || happensOnce) && !this.sent.has(id) ? `finding ${id}` : `finding ${id}/${time}`;
  }

  #remember({ id, lastSeen }: Finding, key: string): void {
    const known = this.sent.get(id);
    this.sent.delete(id);
    this.sent.set(id, known && known.lastSeen > lastSeen ? known : { key, lastSeen });
    for (const oldest of this.sent.keys()) {
      if (this.sent.size <= MAX_SENT) break;
      this.sent.delete(oldest);
    }
  }
}
