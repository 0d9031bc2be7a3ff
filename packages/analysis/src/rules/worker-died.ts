import { CRASH_SIGNALS, EGG_OWN_ACTIONS } from '@ipc-trace/ipc-logger';
import { type Process, amount, findEvent, roleOf } from '../trace/model';
import { countText, durationText, listText, sizeText } from '../words/numbers';
import type { Death } from '../computed/deaths';
import { heapText, memoryReadings } from '../computed/memory';
import type { Questions } from './questions';
import { type Facts, type Finding, kindOf, placeOf, repeats, sentences, sourcesOf } from './rule';

/** More deaths of one sort than this become one finding. */
const MAX_SEPARATE = 3;

interface LastMoments {
  taken: number[];
  sent: number[];
  /** Sent to it after the last one that it is known to have taken. */
  inFlight: number[];
}

function lastMoments(trace: Questions, deaths: Map<Process, Death>): Map<Process, LastMoments> {
  const moments = new Map<Process, LastMoments>(
    [...deaths.keys()].map((process) => [process, { taken: [], sent: [], inFlight: [] }]),
  );
  if (deaths.size === 0) return moments;
  const keepLast = (rows: number[], row: number): void => {
    if (rows.length === 3 && trace.time(row) < trace.time(rows[0] as number)) return;
    rows.push(row);
    rows.sort((a, b) => trace.compare(a, b)).splice(0, rows.length - 3);
  };
  for (let row = 0; row < trace.messageCount; row++) {
    const { from, to } = trace.link(row);
    const [sender, receiver] = [moments.get(from), moments.get(to)];
    if (!(sender ?? receiver) || trace.number(row) === undefined || EGG_OWN_ACTIONS.has(trace.action(row))) continue;
    if (sender) keepLast(sender.sent, row);
    if (receiver && trace.isReceiptLogged(row)) keepLast(receiver.taken, row);
    else receiver?.inFlight.push(row);
  }
  for (const { taken, inFlight } of moments.values()) {
    const since = taken.length > 0 ? trace.time(taken.at(-1) as number) : 0;
    const later = inFlight.splice(0).filter((row) => trace.time(row) > since);
    for (const row of later.sort((a, b) => trace.compare(a, b))) inFlight.push(row);
  }
  return moments;
}

export function adviceFor({ signal, cause, error, process, killedBy }: Death, launcher: string | undefined): string {
  const lastMessages = `ipc-trace read --pid ${process.id}`;
  const errorLog = { egg: "Egg's common-error.log", pm2: "pm2's error log" }[launcher ?? ''] ?? 'standard error';
  if (killedBy === 'kernel')
    return 'Raise the memory limit of its container, or find what grows. ipc-trace report plots its memory.';
  if (cause === 'out-of-memory')
    return 'Start it with --heapsnapshot-near-heap-limit=1 to see what fills the heap. If it needs that much, raise --max-old-space-size.';
  if (placeOf(error).location)
    return `Look at that line. The error's message is in ${errorLog}. See its last messages with: ${lastMessages}`;
  if (killedBy === 'parent') return `If that was a watchdog, see what the worker took last with: ${lastMessages}`;
  if (killedBy === 'itself')
    return `Look for process.kill(process.pid) in its code and its libraries, and see what it took last with: ${lastMessages}`;
  if (signal === 'SIGKILL')
    return 'Nothing in the trace sent that signal. Look for the out-of-memory killer (dmesg, or OOMKilled on the pod) and for a supervisor.';
  if (CRASH_SIGNALS.includes(signal ?? ''))
    return "Look in standard error for 'heap out of memory' or a crash in a native addon.";
  if (signal !== undefined) return `Find out what sent ${signal}: the parent's log shows no request to stop.`;
  return `Read ${error ? 'the stack trace' : 'what it wrote last'} in ${errorLog}, and see its last messages with: ${lastMessages}`;
}

/** What is known of its memory, if that may have ended it. */
export function memoryText({ process, cause, signal, killedBy, time }: Death): string | undefined {
  const reading = memoryReadings(process).at(-1);
  const age = reading && `${durationText((time - reading.time) / 1000)} before`;
  const heap =
    reading &&
    reading !== process.introduction &&
    `Its heap was at ${heapText(process, reading)}, with ${sizeText(amount(reading, 'rss'))} resident, ${age}.`;
  if (cause === 'out-of-memory') return heap || undefined;
  if (killedBy !== undefined || (signal !== 'SIGKILL' && signal !== 'SIGABRT')) return undefined;
  return sentences(signal === 'SIGKILL' ? 'Who sent it is unknown.' : 'Why it aborted is unknown.', heap);
}

function describe({ trace, life }: Facts, death: Death, { taken, sent, inFlight }: LastMoments): Finding {
  const { process, time, how, cause, after } = death;
  const actions = (rows: number[]): string[] => rows.map((row) => trace.action(row));
  const names = (rows: number[]): string => {
    const all = actions(rows);
    return new Set(all).size === 1 ? (all[0] as string) : all.join(', ');
  };
  const unacknowledged = findEvent(process.channel?.events ?? [], 'unacknowledged', process.channel?.parent);
  const parts = [`${process.name} ${how}${after ? ` after ${after}` : ''}.`, memoryText(death)];
  if (taken.length > 0) parts.push(`The last messages that it logged taking: ${names(taken)}.`);
  if (sent.length > 0) parts.push(`The last that it sent: ${names(sent)}.`);
  if (inFlight.length > 0)
    parts.push(
      process.lastTime > 0
        ? `In flight, with no receipt logged: ${countText(inFlight.length, 'message')} (${listText([...new Set(actions(inFlight.slice(-1000)))])}).`
        : `The last sent to it: ${names(inFlight.slice(-3))}.`,
    );
  if (unacknowledged) parts.push(`It never acknowledged ${countText(amount(unacknowledged, 'count'), 'connection')}.`);
  const lastRows = [...taken.slice(-1), ...inFlight.slice(-1)];
  return {
    kind: 'worker-died',
    // A forked tool may use its exit code as a result.
    severity: roleOf(process) === 'child' && cause === 'exit' && !after ? 'warning' : 'error',
    process,
    time,
    count: 1,
    summary: sentences(...parts),
    advice: adviceFor(death, life(process).launcher),
    cause,
    ...placeOf(death.error),
    evidence: [
      ...sourcesOf([...death.evidence, unacknowledged]),
      ...lastRows.flatMap((row) => trace.sources(row).slice(-1)),
    ],
    deaths: [process],
  };
}

export function* workerDied(facts: Facts): Iterable<Finding> {
  const { trace, deaths, isWanted } = facts;
  const moments = lastMoments(trace, deaths);
  const inOrder = [...deaths.values()].filter(({ time }) => isWanted(time)).sort((a, b) => a.time - b.time);
  for (const group of repeats(
    inOrder,
    ({ process, how, after, error }) => `${kindOf(process)} ${how} ${after} ${error?.fields.at1}`,
  )) {
    const findings = group
      .slice(0, group.length > MAX_SEPARATE ? 1 : undefined)
      .map((death) => describe(facts, death, moments.get(death.process) as LastMoments));
    if (group.length <= MAX_SEPARATE) yield* findings;
    else {
      const first = findings[0] as Finding;
      const others = listText(group.slice(1).map((death) => death.process.name));
      yield {
        ...first,
        count: group.length,
        summary: `${first.summary} ${others} died the same way.`,
        deaths: group.map((death) => death.process),
      };
    }
  }
}
