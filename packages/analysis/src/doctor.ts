// Runs the rules, and puts causes before their consequences.
import { Calls } from './calls';
import { type Count, countMessages } from './counts';
import type { Party } from './model';
import { backlog } from './rules/backlog';
import { crashLoop } from './rules/crash-loop';
import { findDeaths } from './rules/endings';
import { largePayload } from './rules/large-payload';
import { listenFailed } from './rules/listen-failed';
import { logGap } from './rules/log-gap';
import { mangledPayload } from './rules/mangled-payload';
import { masterGone } from './rules/master-gone';
import { messageDropped } from './rules/message-dropped';
import { messageLost } from './rules/message-lost';
import { type Facts, type Finding, type Rule, groupBy } from './rules/rule';
import { slowShutdown } from './rules/slow-shutdown';
import { stalled } from './rules/stalled';
import { unansweredCall } from './rules/unanswered-call';
import { unevenLoad } from './rules/uneven-load';
import { workerDied } from './rules/worker-died';
import type { Trace } from './trace';

/** `crashLoop` comes before `workerDied`, whose findings it takes in. */
const RULES: readonly Rule[] = [
  listenFailed,
  masterGone,
  crashLoop,
  workerDied,
  stalled,
  slowShutdown,
  backlog,
  largePayload,
  mangledPayload,
  messageDropped,
  messageLost,
  unansweredCall,
  unevenLoad,
  logGap,
];
const SEVERITIES = ['error', 'warning', 'note'];
const MAX_EVIDENCE = 6;

/** The findings, most serious first, and within that the earliest first. */
export function diagnose(
  trace: Trace,
  calls: Calls = new Calls(trace),
  counts: Count[] = countMessages(trace),
): Finding[] {
  trace.sortEvents();
  const byName = new Map(groupBy(trace.events, (event) => event.name).map((group) => [group[0].name, group]));
  const facts: Facts = { trace, calls, counts, deaths: findDeaths(trace), events: (name) => byName.get(name) ?? [] };

  const findings: Finding[] = [];
  const deathReports = new Map<Party | undefined, Finding>();
  for (const finding of RULES.flatMap((rule) => [...rule(facts)])) {
    finding.evidence = [
      ...new Map(finding.evidence.map((source) => [`${source.line} ${source.file}`, source])).values(),
    ].slice(0, MAX_EVIDENCE);
    const unreported = finding.deaths?.filter((party) => !deathReports.has(party));
    const cause = deathReports.get(unreported?.length === 0 ? finding.party : finding.causedBy);
    if (cause) (cause.consequences ??= []).push(finding);
    else findings.push(finding);
    for (const party of unreported ?? []) deathReports.set(party, finding);
  }
  return findings.sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      a.time - b.time ||
      a.summary.localeCompare(b.summary),
  );
}
