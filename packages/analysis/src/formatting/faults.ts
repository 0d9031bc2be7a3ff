// Says where a fault is: on which hosts, in which run and in which versions.
import { largest, sum } from '../collections';
import { type AppRun, appRunsOf } from '../computed/app-runs';
import type { Facts } from '../computed/facts';
import { isOngoingAlarm } from '../doctor';
import { type Fault, isFleet } from '../faults';
import type { Finding } from '../finding';
import { clockOf } from './dates';
import { countText, listText } from './numbers';
import { onHostText, sentences } from './phrases';

const MAX_HOSTS = 30;
const MAX_VERSIONS = 5;

/** The texts that are shown with a fault. Those that would say nothing are undefined. */
export interface FaultTexts {
  /** For the title, as in "on 20 of 20 hosts". */
  spread: string | undefined;
  summary: string;
  hosts: string | undefined;
  run: string | undefined;
  versions: string | undefined;
}

/** As in "shop 1.4.2 on web-1, started 10:59:23.188Z". */
export function appRunText(facts: Facts, { name, version, host, startedAt, since }: AppRun): string {
  const clock = clockOf(facts);
  const start = startedAt === undefined ? `first seen ${clock(since)}` : `started ${clock(startedAt)}`;
  const label = sentences(name, version, host && `on ${host}`);
  return label ? `${label}, ${start}` : start;
}

function spreadText({ hosts, hostCount }: Fault): string | undefined {
  if (hosts.length > 1) return `on ${hosts.length} of ${hostCount} hosts`;
  return hosts[0] && (hostCount > 1 ? `only on ${hosts[0]}, 1 of ${hostCount} hosts` : `on ${hosts[0]}`);
}

function hostsText(facts: Facts, { findings, hosts }: Fault): string {
  const timeOf = ({ process, time }: Finding): number => facts.trace.wallTime(process, time);
  const first = largest(findings, (finding) => -timeOf(finding));
  const ongoing = [...new Set(findings.filter(isOngoingAlarm).flatMap(({ host }) => host ?? []))];
  const times = countText(
    sum(findings, ({ count }) => count),
    'time',
  );
  const since = first.time > 0 ? `, first at ${clockOf(facts)(timeOf(first))}` : '';
  return sentences(
    hosts.length > 0 && `${listText(hosts, MAX_HOSTS)}.`,
    `${times} in all${since}${since && hosts.length > 1 ? ` on ${first.host}` : ''}.`,
    ongoing.length > 0 && ongoing.length < hosts.length && `Ongoing on ${listText(ongoing, MAX_HOSTS)}.`,
  );
}

function versionsText({ versions, otherVersions }: Fault): string | undefined {
  if (versions.length === 0 || versions.length + otherVersions.length < 2) return undefined;
  const others = otherVersions.length > 0 ? `, and not in the logs of ${listText(otherVersions, MAX_VERSIONS)}` : '';
  return `Seen in ${listText(versions, MAX_VERSIONS)}${others}.`;
}

export function faultTexts(facts: Facts, fault: Fault): FaultTexts {
  const { appRun, summary, host = '' } = fault.example;
  const onHost = ` ${onHostText(host)}`;
  return {
    spread: isFleet(facts) ? spreadText(fault) : undefined,
    summary: fault.hosts.length > 1 ? summary.replace(onHost, () => ` This example is from ${host}.`) : summary,
    hosts: fault.findings.length > 1 ? hostsText(facts, fault) : undefined,
    run: appRun && appRunsOf(facts).length > 1 ? appRunText(facts, appRun) : undefined,
    versions: versionsText(fault),
  };
}

/** Labels the run, if the logs have only one and it names its app. */
export function onlyRunText(facts: Facts): string | undefined {
  const [only, second] = appRunsOf(facts);
  return only?.name === undefined || second ? undefined : `Run: ${appRunText(facts, only)}.`;
}
