// Folds the findings of a fleet, so that a fault that many hosts have is shown once.
import { type Group, groupBy, indexBy } from './collections';
import { type AppRun, appRunsOf } from './computed/app-runs';
import type { Facts } from './computed/facts';
import { SEVERITIES, isOngoingAlarm } from './doctor';
import type { Finding } from './finding';
import type { Period } from './trace/model';

/** What is shown as one entry: the findings of one `group` in the logs of several hosts, or else one finding. */
export interface Fault {
  /** The most urgent one. It has the consequences of all, each once. */
  example: Finding;
  findings: Group<Finding>;
  /** The hosts that have the fault, and the number of hosts that run its app. */
  hosts: string[];
  hostCount: number;
  /** The versions of its app that have the fault, and those whose logs do not show it. The oldest come first. */
  versions: string[];
  otherVersions: string[];
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

function distinct(texts: (string | undefined)[]): string[] {
  return [...new Set(texts)].filter((text) => text !== undefined);
}

function byUrgency(a: Finding, b: Finding): number {
  return (
    Number(isOngoingAlarm(b)) - Number(isOngoingAlarm(a)) ||
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    b.time - a.time
  );
}

function exampleOf([first, ...others]: Group<Finding>): Finding {
  const own = first.consequences ?? [];
  const shown = new Set(own.map(({ group }) => group));
  const more = others.flatMap(({ consequences = [] }) => consequences).filter(({ group }) => !shown.has(group));
  return { ...first, consequences: [...own, ...groupBy(more, ({ group }) => group).map(([each]) => each)] };
}

/** A note and a warning stay apart, so that no host is said to have a fault that is harmless there. */
function folded(findings: readonly Finding[]): Group<Finding>[] {
  return groupBy(findings.toSorted(byUrgency), ({ group, severity }) => `${group} ${severity === 'note'}`);
}

export function isFleet({ hosts }: Facts): boolean {
  return hosts.size > 1;
}

export function faultsOf(facts: Facts, findings: readonly Finding[], period: Period): Fault[] {
  const inPeriod = appRunsOf(facts).filter(({ since, until }) => since <= period.until && until >= period.since);
  const summarise = (runs: AppRun[]): { hosts: string[]; versions: string[] } => ({
    hosts: distinct(runs.map(({ host }) => host)),
    versions: distinct(runs.toSorted((a, b) => a.since - b.since).map(({ version }) => version)),
  });
  const apps = new Map([...indexBy(inPeriod, ({ name }) => name)].map(([name, runs]) => [name, summarise(runs)]));
  const versionsByGroup = new Map(
    [...indexBy(findings, ({ group }) => group)].map(([group, alike]) => [
      group,
      summarise(alike.flatMap(({ appRun }) => appRun ?? [])).versions,
    ]),
  );
  const groups = isFleet(facts) ? folded(findings) : findings.map((finding): Group<Finding> => [finding]);
  return groups.map((group) => {
    const app = apps.get(group[0].appRun?.name);
    const hosts = distinct(group.map(({ host }) => host)).sort(byName);
    const versions = versionsByGroup.get(group[0].group) ?? [];
    return {
      example: exampleOf(group),
      findings: group,
      hosts,
      hostCount: new Set([...(app?.hosts ?? []), ...hosts]).size,
      versions,
      otherVersions: app?.versions.filter((version) => !versions.includes(version)) ?? [],
    };
  });
}
