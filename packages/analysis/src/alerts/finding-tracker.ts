// Turns repeated diagnoses of a live window into changes, so that each finding is reported once.
import { indexBy } from '../collections';
import type { Facts } from '../computed/facts';
import { REPEAT_GAP_MICROS, SEVERITIES, withConsequences } from '../doctor';
import type { Finding } from '../finding';
import { type Phase, confirmationMs, resolutionMs } from './delays';

/** A finding may be missing from the window for a while, and then be found again from later lines. */
const REMEMBERED_MS = 600_000;

/** The findings at the top level, with the facts that they are from. */
export interface Diagnosis {
  facts: Facts;
  findings: Finding[];
}

/** What has to be reported about one finding. */
export interface Change {
  /** With `consequence`, the finding was reported before, and has only its new consequences. */
  type: 'firing' | 'resolved' | 'consequence';
  finding: Finding;
  facts: Facts;
  /** The findings that no earlier change has had, nested ones included. */
  added: Finding[];
  /** For `resolved`: the finding is as it was last seen, since the logs have none about its end. */
  isLastState?: boolean;
}

/** An ongoing finding that has been reported. */
export interface ActiveFinding {
  finding: Finding;
  facts: Facts;
  /** The id of its cause, as long as it has been reported only under that. */
  causeId: string | undefined;
  /** Set while diagnoses do not show it. */
  absentSince?: number;
  wasCutOff?: boolean;
}

function keyOf({ id, severity }: Pick<Finding, 'id' | 'severity'>): string {
  return `${id} ${severity}`;
}

function rankOf({ severity }: Finding): number {
  return SEVERITIES.indexOf(severity);
}

/** All times are milliseconds of the reader's clock, except `lastSeen`, which is a time in the logs. */
export class FindingTracker {
  readonly #active = new Map<string, ActiveFinding>();
  /** The findings that have been reported, and those that wait for their confirmation. */
  readonly #reported = new Map<string, { lastSeen: number; seenAt: number }>();
  #pendingSince = new Map<string, number>();
  #last: Diagnosis | undefined;

  get active(): ActiveFinding[] {
    return [...this.#active.values()];
  }

  /** Whether time alone may lead to a change. */
  get isWaiting(): boolean {
    return this.#pendingSince.size > 0 || this.active.some(({ absentSince }) => absentSince !== undefined);
  }

  /** Whether a warning or an error has been seen, and not reported yet. */
  get hasPendingAlarm(): boolean {
    return [...this.#pendingSince.keys()].some((key) => !key.endsWith(' note'));
  }

  /** Without `isCaughtUp` the end of the window is not the present, so what is ongoing there is left for later. */
  update(diagnosis: Diagnosis, now: number, { isCaughtUp, phase }: { isCaughtUp: boolean; phase: Phase }): Change[] {
    const { facts, findings } = (this.#last = diagnosis);
    const all = withConsequences(findings).filter(({ ongoing }) => isCaughtUp || !ongoing);
    const top = new Set(findings);
    const unreported = new Set(all.filter((each) => !this.#isReported(each) || this.#hasOutlastedCause(each, top)));
    for (const finding of all) if (!unreported.has(finding)) this.#remember(finding, facts, now);

    const since = new Map([...unreported].map(keyOf).map((key) => [key, this.#pendingSince.get(key) ?? now]));
    this.#pendingSince = since;
    const isDue = (finding: Finding): boolean =>
      unreported.has(finding) &&
      now - (since.get(keyOf(finding)) ?? now) >=
        confirmationMs(facts, finding, phase, this.#hasOutlastedCause(finding, top));
    const fired = this.#report(diagnosis, now, isDue, (cause) => unreported.has(cause));
    const resolved = this.#resolve(diagnosis, now, isCaughtUp);
    for (const [key, { seenAt }] of this.#reported) if (now - seenAt > REMEMBERED_MS) this.#reported.delete(key);
    return [...resolved, ...fired];
  }

  /** Takes the diagnosis of the same newest lines as the last one, in a window without the older lines. */
  renew(diagnosis: Diagnosis, now: number): Change[] {
    const before = this.#last ?? diagnosis;
    const after = withConsequences(diagnosis.findings);
    const kept = new Set(after.map((finding) => `${keyOf(finding)} ${finding.lastSeen}`));
    // This is the last chance to report what the new window does not show.
    const isLost = (finding: Finding): boolean =>
      !finding.ongoing && !this.#isReported(finding) && !kept.has(`${keyOf(finding)} ${finding.lastSeen}`);
    const changes = this.#report(before, now, isLost, () => false);
    // A past finding that only the new window shows is due to the missing lines.
    for (const finding of after)
      if (!finding.ongoing && !this.#pendingSince.has(keyOf(finding))) this.#remember(finding, diagnosis.facts, now);
    const ongoing = new Set(after.filter((finding) => finding.ongoing).map(keyOf));
    const wasOngoing = new Set(withConsequences(before.findings).flatMap((each) => (each.ongoing ? keyOf(each) : [])));
    for (const active of this.#active.values())
      active.wasCutOff ||= wasOngoing.has(keyOf(active.finding)) && !ongoing.has(keyOf(active.finding));
    this.#last = diagnosis;
    return changes;
  }

  /** A finding that has become more severe is reported again. */
  #isReported(finding: Finding): boolean {
    const { id, ongoing, time, happensOnce } = finding;
    const active = this.#active.get(id);
    if (ongoing) return active !== undefined && rankOf(active.finding) <= rankOf(finding);
    return SEVERITIES.slice(0, rankOf(finding) + 1).some((severity) => {
      const lastSeen = this.#reported.get(keyOf({ id, severity }))?.lastSeen;
      return lastSeen !== undefined && (happensOnce || time <= lastSeen + REPEAT_GAP_MICROS);
    });
  }

  /** Such a finding was reported only as a consequence, and now needs a report of its own. */
  #hasOutlastedCause(finding: Finding, top: Set<Finding>): boolean {
    const causeId = this.#active.get(finding.id)?.causeId;
    return finding.ongoing === true && causeId !== undefined && top.has(finding) && !this.#active.has(causeId);
  }

  #remember(finding: Finding, facts: Facts, now: number): void {
    const lastSeen = Math.max(finding.lastSeen, this.#reported.get(keyOf(finding))?.lastSeen ?? 0);
    this.#reported.set(keyOf(finding), { lastSeen, seenAt: now });
    const active = this.#active.get(finding.id);
    if (!finding.ongoing || active?.finding.severity !== finding.severity) return;
    // A window may no longer have its start.
    const time = Math.min(finding.time, active.finding.time);
    Object.assign(active, { finding: { ...finding, time }, facts, absentSince: undefined, wasCutOff: false });
  }

  /** A cause is reported with all its consequences. These wait while `isPending` is true of their cause. */
  #report(
    { facts, findings }: Diagnosis,
    now: number,
    isDue: (finding: Finding) => boolean,
    isPending: (cause: Finding) => boolean,
  ): Change[] {
    // Ongoing findings may share an id, which can fire and resolve only once.
    const firstById = indexBy(
      withConsequences(findings).filter(({ ongoing }) => ongoing),
      keyOf,
    );
    const isFirst = (finding: Finding): boolean => !finding.ongoing || firstById.get(keyOf(finding))?.[0] === finding;
    const changes = findings.flatMap((cause): Change | [] => {
      const consequences = (cause.consequences ?? []).filter(isFirst);
      if (isDue(cause) && isFirst(cause)) {
        const added = [cause, ...consequences].filter((each) => !this.#isReported(each));
        return { type: 'firing', finding: cause, facts, added };
      }
      const added = isPending(cause) ? [] : consequences.filter(isDue);
      return added.length > 0 ? { type: 'consequence', finding: { ...cause, consequences: added }, facts, added } : [];
    });
    for (const { type, finding: cause, added } of changes) {
      for (const finding of type === 'firing' ? new Set([cause, ...added]) : added) {
        const isShown = finding === cause || (this.#active.has(finding.id) && !this.#active.get(finding.id)?.causeId);
        if (finding.ongoing) this.#active.set(finding.id, { finding, facts, causeId: isShown ? undefined : cause.id });
        this.#remember(finding, facts, now);
        this.#pendingSince.delete(keyOf(finding));
      }
    }
    return changes;
  }

  #resolve({ facts, findings }: Diagnosis, now: number, isCaughtUp: boolean): Change[] {
    const staleHosts = new Set(findings.flatMap(({ kind, host }) => (kind === 'log-stale' ? [host] : [])));
    const all = withConsequences(findings);
    const present = new Set(all.filter(({ ongoing }) => ongoing).map(keyOf));
    return this.active.flatMap((active): Change | [] => {
      const { id, kind, host, severity, lastSeen } = active.finding;
      // Without new lines of its host, nothing shows that it has ended.
      const isUnknown = !isCaughtUp || (kind !== 'log-stale' && staleHosts.has(host));
      active.absentSince = isUnknown || present.has(keyOf(active.finding)) ? undefined : (active.absentSince ?? now);
      if (active.absentSince === undefined) return [];
      const ended = all.find((each) => !each.ongoing && each.id === id && each.lastSeen >= lastSeen);
      const absence = active.wasCutOff ? 'cut-off' : ended ? 'ended' : 'vanished';
      if (now - active.absentSince < resolutionMs(active.facts, active.finding, absence)) return [];
      this.#active.delete(id);
      if (active.causeId !== undefined) return [];
      const finding = { ...(ended ?? active.finding), severity, ongoing: false };
      return { type: 'resolved', finding, facts: ended ? facts : active.facts, added: [], isLastState: !ended };
    });
  }
}
