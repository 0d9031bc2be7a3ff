import { Flag } from '../message-table';
import { type Party, amount, findEvent, roleOf } from '../model';
import type { Trace } from '../trace';
import { countText, listText } from '../words';
import type { Death } from './endings';
import { type Facts, type Finding, eggActionNumbers, groupBy, kindOf, sourcesOf } from './rule';

/** More deaths of one sort than this become one finding. */
const MAX_SEPARATE = 3;

interface LastMoments {
  taken: number[];
  sent: number[];
  /** Sent to it after the last one that it is known to have taken. */
  inFlight: number[];
}

function lastMoments(trace: Trace, deaths: Map<Party, Death>): Map<Party, LastMoments> {
  const moments = new Map<Party, LastMoments>(
    [...deaths.keys()].map((party) => [party, { taken: [], sent: [], inFlight: [] }]),
  );
  if (deaths.size === 0) return moments;
  const eggActions = eggActionNumbers(trace);
  const keepLast = (rows: number[], row: number): void => {
    if (rows.length === 3 && trace.time(row) < trace.time(rows[0] as number)) return;
    rows.push(row);
    rows.sort((a, b) => trace.compare(a, b)).splice(0, rows.length - 3);
  };
  for (let row = 0; row < trace.table.count; row++) {
    const { from, to } = trace.link(row);
    if (trace.number(row) === undefined || eggActions.has(trace.table.columns.action[row])) continue;
    const [sender, receiver] = [moments.get(from), moments.get(to)];
    if (sender) keepLast(sender.sent, row);
    if (receiver && trace.has(row, Flag.receiptSeen)) keepLast(receiver.taken, row);
    else receiver?.inFlight.push(row);
  }
  for (const { taken, inFlight } of moments.values()) {
    const since = taken.length > 0 ? trace.time(taken.at(-1) as number) : 0;
    const later = inFlight.splice(0).filter((row) => trace.time(row) > since);
    for (const row of later.sort((a, b) => trace.compare(a, b))) inFlight.push(row);
  }
  return moments;
}

export function adviceFor({ signal, cause, party, wasPutDown, killedItself }: Death): string {
  if (wasPutDown) return `If that was a watchdog, see what the worker took last with: ipc-trace read --pid ${party.id}`;
  if (killedItself)
    return `Look for process.kill(process.pid) in its code and its libraries, and see what it took last with: ipc-trace read --pid ${party.id}`;
  if (signal === 'SIGKILL')
    return 'Nothing in the trace sent that signal. Look for the out-of-memory killer (dmesg, or OOMKilled on the pod) and for a supervisor.';
  if (signal === 'SIGABRT' || signal === 'SIGSEGV')
    return "Look in standard error for 'heap out of memory' or a crash in a native addon.";
  if (signal !== undefined) return `Find out what sent ${signal}: the parent's log shows no request to stop.`;
  return `Read ${cause ? 'the stack trace' : 'what it wrote last'} in standard error or Egg's common-error.log, and see its last messages with: ipc-trace read --pid ${party.id}`;
}

function describe(trace: Trace, death: Death, { taken, sent, inFlight }: LastMoments): Finding {
  const { party, time, how, cause } = death;
  const actions = (rows: number[]): string[] => rows.map((row) => trace.message(row).action);
  const names = (rows: number[]): string => {
    const all = actions(rows);
    return new Set(all).size === 1 ? (all[0] as string) : all.join(', ');
  };
  const unacknowledged = findEvent(party.channel?.events ?? [], 'unacknowledged', party.channel?.parent);
  const parts = [`${party.name} ${how}${cause ? ` after ${cause}` : ''}.`];
  if (taken.length > 0) parts.push(`The last messages that it logged taking: ${names(taken)}.`);
  if (sent.length > 0) parts.push(`The last that it sent: ${names(sent)}.`);
  if (inFlight.length > 0)
    parts.push(
      party.lastTime > 0
        ? `In flight, with no receipt logged: ${countText(inFlight.length, 'message')} (${listText([...new Set(actions(inFlight.slice(-1000)))])}).`
        : `The last sent to it: ${names(inFlight.slice(-3))}.`,
    );
  if (unacknowledged) parts.push(`It never acknowledged ${countText(amount(unacknowledged, 'count'), 'connection')}.`);
  const lastRows = [...taken.slice(-1), ...inFlight.slice(-1)];
  return {
    kind: 'worker-died',
    // A forked tool may use its exit code as a result.
    severity: roleOf(party) === 'child' && !death.signal && !cause ? 'warning' : 'error',
    party,
    time,
    count: 1,
    summary: parts.join(' '),
    advice: adviceFor(death),
    evidence: [
      ...sourcesOf([...death.evidence, unacknowledged]),
      ...lastRows.flatMap((row) => trace.sources(row).slice(-1)),
    ],
    deaths: [party],
  };
}

export function* workerDied({ trace, deaths }: Facts): Iterable<Finding> {
  const moments = lastMoments(trace, deaths);
  const inOrder = [...deaths.values()].sort((a, b) => a.time - b.time);
  for (const group of groupBy(inOrder, ({ party, how, cause }) => `${kindOf(party)} ${how} ${cause}`)) {
    const findings = group
      .slice(0, group.length > MAX_SEPARATE ? 1 : undefined)
      .map((death) => describe(trace, death, moments.get(death.party) as LastMoments));
    if (group.length <= MAX_SEPARATE) yield* findings;
    else {
      const first = findings[0] as Finding;
      const others = listText(group.slice(1).map((death) => death.party.name));
      yield {
        ...first,
        count: group.length,
        summary: `${first.summary} ${others} died the same way.`,
        deaths: group.map((death) => death.party),
      };
    }
  }
}
