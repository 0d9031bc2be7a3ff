// Runs the rules: selects the period, groups repeats, nests consequences under their causes, and sorts.
import { type Group, byTime, groupBy, largest } from './collections';
import { appRunOf } from './computed/app-runs';
import type { Facts } from './computed/facts';
import type { Finding } from './finding';
import { clockOf, dayOf } from './formatting/dates';
import { onHostText } from './formatting/phrases';
import { RULES } from './rules';
import {
  type Context,
  type Description,
  type Occurrence,
  type Rule,
  type Severity,
  type Topic,
  findingId,
  processTopic,
} from './rules/rule';
import { ALL_TIME, type Period, roleOf, sourceKey } from './trace/model';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];
const MAX_EVIDENCE = 6;
/** A worker may exit half a minute after its error, and its peers notice later still. */
const RELATED_WITHIN_MICROS = 60e6;

/** With `separatesRepeats`, a fault that comes back after this long is a new finding. */
export const REPEAT_GAP_MICROS = 120e6;

function splitAtGaps(group: Group<Occurrence>): Group<Occurrence>[] {
  let [first, lastSeen] = [group[0], Infinity];
  return groupBy(group, (each) => {
    if (!each.ongoing && each.time > lastSeen + REPEAT_GAP_MICROS) first = each;
    lastSeen = Math.max(each === first ? 0 : lastSeen, each.until ?? each.time);
    return first;
  });
}

/** The occurrences that overlap the period, with the repeats of each in one group. */
function foldedOccurrences(rule: Rule, facts: Facts, period: Period): Group<Occurrence>[] {
  const isSelected = ({ process, time, until = time, ongoing }: Occurrence): boolean =>
    time === 0 || facts.trace.overlaps(period, process, time, ongoing ? Infinity : until);
  const selected = [...rule.find(facts)].filter(isSelected).sort(byTime);
  const periodOf = (time: number): number => (facts.separatesRepeats ? 0 : dayOf(time));
  const groups = groupBy(
    selected,
    ({ ongoing, time, identity, variant }) => `${ongoing || periodOf(time)} ${identity} ${variant}`,
  );
  return facts.separatesRepeats ? groups.flatMap(splitAtGaps) : groups;
}

function groupOf({ kind, cause, process, appRun, location }: Omit<Finding, 'group'>, faults: unknown[]): string {
  // The folder may be different for each release.
  const place = location && `${location.function} ${location.file.split(/[\\/]/).at(-1)}`;
  return findingId(kind, JSON.stringify([cause, roleOf(process), appRun?.name, place, ...faults]));
}

function findingOf(kind: string, group: Group<Occurrence>, description: Description, facts: Facts): Finding {
  const { life, hosts } = facts;
  const [{ process: first, time, ongoing }] = group;
  const { until } = largest(group, (each) => each.until ?? 0);
  const { identity = group[0].identity, fault, advice, ...described } = description;
  const { process = first, evidence, summary } = described;
  const { host } = 'host' in described ? described : life(process).run;
  const hasOtherHosts = host !== undefined && hosts.size > 1;
  const finding = {
    id: findingId(kind, identity),
    kind,
    process,
    host,
    app: life(process).app,
    appRun: appRunOf(facts, process, described.time ?? time, described.app),
    time,
    until,
    lastSeen: group.reduce((last, each) => Math.max(last, each.until ?? each.time), time),
    ongoing,
    count: group.length,
    ...described,
    ...(typeof advice === 'string' ? { advice } : { advice: advice.text, command: advice.command }),
    summary: hasOtherHosts && !summary.includes(host) ? `${summary} ${onHostText(host)}` : summary,
    evidence: [...new Map(evidence.map((source) => [sourceKey(source), source])).values()],
  } as Finding;
  return { ...finding, group: groupOf(finding, [group[0].fault, fault]) };
}

/** A cause is at least as severe as its consequence, close to it in time, and ongoing if the consequence is. */
function mayExplain(cause: Finding, finding: Finding): boolean {
  const endOf = ({ ongoing, lastSeen }: Finding): number => (ongoing ? Infinity : lastSeen + RELATED_WITHIN_MICROS);
  return (
    SEVERITIES.indexOf(cause.severity) <= SEVERITIES.indexOf(finding.severity) &&
    finding.time <= endOf(cause) &&
    cause.time <= endOf(finding) &&
    (cause.ongoing === true || !finding.ongoing)
  );
}

/** Moves each finding under the first one that explains its topic. Returns those that stay at the top. */
function nest(findings: readonly Finding[]): Finding[] {
  const explainers = new Map<Topic, Finding[]>();
  return findings.filter((finding) => {
    const { explains = [] } = finding;
    const followsFrom = [...(finding.followsFrom ?? []), processTopic(finding.process)];
    const causeOf = (topic: Topic): Finding | undefined =>
      explainers.get(topic)?.find((other) => mayExplain(other, finding));
    const unexplained = explains.filter((topic) => !causeOf(topic));
    const cause = (unexplained.length === 0 ? [...explains, ...followsFrom] : followsFrom).map(causeOf).find(Boolean);
    for (const topic of unexplained) explainers.set(topic, [...(explainers.get(topic) ?? []), cause ?? finding]);
    if (cause) (cause.consequences ??= []).push(finding);
    return cause === undefined;
  });
}

/** The findings, each followed by those that are nested under it. */
export function withConsequences(findings: readonly Finding[]): Finding[] {
  return findings.flatMap((finding) => [finding, ...withConsequences(finding.consequences ?? [])]);
}

export function isOngoingAlarm({ ongoing, severity }: Finding): boolean {
  return ongoing === true && severity !== 'note';
}

function bySeverityAndTime(a: Finding, b: Finding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    a.time - b.time ||
    a.summary.localeCompare(b.summary)
  );
}

/**
 * Ongoing findings come first, and then one section for each run and day, the newest first. Each is sorted by severity
 * and time.
 */
export function sectionsOf(findings: readonly Finding[]): Group<Finding>[] {
  const keyOf = ({ process, appRun, time }: Finding): string =>
    `${process.run} ${appRun?.name} ${appRun?.version} ${dayOf(time)}`;
  const sections = groupBy(findings, (finding) => isOngoingAlarm(finding) || keyOf(finding));
  for (const section of sections) section.sort(bySeverityAndTime);
  const rank = ([first]: Group<Finding>): number => (isOngoingAlarm(first) ? 0 : first.severity === 'note' ? 2 : 1);
  const latest = (section: Group<Finding>): number => largest(section, ({ time }) => time).time;
  return sections.sort(
    (a, b) => rank(a) - rank(b) || latest(b) - latest(a) || a[0].process.run.localeCompare(b[0].process.run),
  );
}

/** The findings that overlap `period`. Lines from other times are still used as context. */
export function diagnose(facts: Facts, period: Period = ALL_TIME): Finding[] {
  const clock = clockOf(facts);
  const context: Context = { ...facts, clock: (process, micros) => clock(facts.trace.wallTime(process, micros)) };
  const cited = new Set([...facts.deaths.values()].flatMap(({ evidence }) => evidence.map(sourceKey)));
  const findings: Finding[] = [];
  for (const rule of RULES as readonly Rule[]) {
    for (const group of foldedOccurrences(rule, context, period)) {
      if (rule.isFallback && group.some(({ source }) => source && cited.has(sourceKey(source)))) continue;
      for (const description of [rule.describe(group, context)].flat()) {
        const finding = findingOf(rule.kind, group, description, facts);
        for (const source of finding.evidence) cited.add(sourceKey(source));
        findings.push({ ...finding, evidence: finding.evidence.slice(0, MAX_EVIDENCE) });
      }
    }
  }
  return sectionsOf(nest(findings)).flat();
}
