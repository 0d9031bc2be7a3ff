// Runs the rules, and puts what is going on now first, and causes before their consequences.
import { Calls } from './computed/calls';
import { countMessages } from './computed/counts';
import { clockFor, dayOf } from './words/dates';
import { ALL_TIME, type Process, type Period, type Source, overlaps, startOf } from './trace/model';
import { backlog } from './rules/backlog';
import { channelStuck } from './rules/channel-stuck';
import { crashLoop } from './rules/crash-loop';
import { findDeaths } from './computed/deaths';
import { heapHigh } from './rules/heap-high';
import { largePayload } from './rules/large-payload';
import { listenFailed } from './rules/listen-failed';
import { findLives } from './computed/lives';
import { logGap } from './rules/log-gap';
import { mangledPayload } from './rules/mangled-payload';
import { masterGone } from './rules/master-gone';
import { messageDropped } from './rules/message-dropped';
import { messageLost } from './rules/message-lost';
import { missingLog } from './rules/missing-log';
import { neverReady } from './rules/never-ready';
import { otherFault } from './rules/other-fault';
import { type Facts, type Finding, type Rule, groupBy, sourcesOf } from './rules/rule';
import { slowShutdown } from './rules/slow-shutdown';
import { stalled } from './rules/stalled';
import { unansweredCall } from './rules/unanswered-call';
import { uncaughtError } from './rules/uncaught-error';
import { unevenLoad } from './rules/uneven-load';
import { workerDied } from './rules/worker-died';
import { workersMissing } from './rules/workers-missing';
import type { Trace } from './trace/trace';

/** A rule that reports a death takes in the later findings about it. The last ones report what no other has. */
const RULES: readonly Rule[] = [
  listenFailed,
  masterGone,
  neverReady,
  crashLoop,
  workerDied,
  workersMissing,
  heapHigh,
  stalled,
  channelStuck,
  slowShutdown,
  backlog,
  largePayload,
  mangledPayload,
  messageDropped,
  messageLost,
  unansweredCall,
  unevenLoad,
  logGap,
  missingLog,
  uncaughtError,
  otherFault,
];
const SEVERITIES = ['error', 'warning', 'note'];
const MAX_EVIDENCE = 6;

function factsOf(trace: Trace, calls: Calls, period: Period, explained: Set<Source>): Facts {
  const isWanted = (from: number, to?: number): boolean => overlaps(period, from, to);
  const wanted = trace.events.filter((event) => isWanted(startOf(event), event.time));
  const byName = new Map(groupBy(wanted, (event) => event.name).map((group) => [group[0].name, group]));
  const life = findLives(trace);
  return {
    trace,
    calls,
    counts: countMessages(trace, period),
    coverage: calls.coverage,
    deaths: new Map(findDeaths(trace.processes, life).map((death) => [death.process, death])),
    life,
    isWanted,
    events: (name) => byName.get(name) ?? [],
    messages: (test) => trace.select((row) => test(row) && isWanted(trace.time(row))),
    isExplained: (event) => explained.has(event.source),
    clock: clockFor(trace),
  };
}

export function isGoingOn({ ongoing, severity }: Finding): boolean {
  return ongoing === true && severity !== 'note';
}

/** What is going on now, and then each run's day, the newest first. Within each, the most serious and the earliest first. */
export function sectionsOf(findings: readonly Finding[]): Finding[][] {
  const sections = groupBy(
    findings,
    (finding) => isGoingOn(finding) || `${finding.process.run} ${dayOf(finding.time)}`,
  );
  const rank = ([first]: Finding[]): number => (first && isGoingOn(first) ? 0 : first?.severity === 'note' ? 2 : 1);
  const latest = (section: Finding[]): number => section.reduce((time, finding) => Math.max(time, finding.time), 0);
  for (const section of sections)
    section.sort(
      (a, b) =>
        SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        a.time - b.time ||
        a.summary.localeCompare(b.summary),
    );
  return sections.sort(
    (a, b) => rank(a) - rank(b) || latest(b) - latest(a) || a[0].process.run.localeCompare(b[0].process.run),
  );
}

/** The findings that touch `period`. Lines from other times still count as their context. */
export function diagnose(trace: Trace, period: Period = ALL_TIME, calls: Calls = new Calls(trace)): Finding[] {
  trace.sortEvents();
  const explained = new Set<Source>();
  const facts = factsOf(trace, calls, period, explained);
  for (const death of facts.deaths.values()) for (const source of sourcesOf(death.evidence)) explained.add(source);

  const findings: Finding[] = [];
  const deathReports = new Map<Process | undefined, Finding>();
  for (const rule of RULES) {
    for (const finding of rule(facts)) {
      for (const source of finding.evidence) explained.add(source);
      if (!facts.isWanted(finding.time, finding.ongoing ? Infinity : finding.until) && finding.time > 0) continue;
      finding.evidence = [
        ...new Map(finding.evidence.map((source) => [`${source.line} ${source.file}`, source])).values(),
      ].slice(0, MAX_EVIDENCE);
      const unreported = finding.deaths?.filter((process) => !deathReports.has(process));
      const cause = deathReports.get(unreported?.length === 0 ? finding.process : finding.causedBy);
      if (cause) (cause.consequences ??= []).push(finding);
      else findings.push(finding);
      for (const process of unreported ?? []) deathReports.set(process, cause ?? finding);
    }
  }
  return sectionsOf(findings).flat();
}
