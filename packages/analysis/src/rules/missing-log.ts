// The processes whose lines are not among the logs, or end too early, and where those lines would be.
import { EGG_OWN_ACTIONS } from '@ipc-trace/ipc-logger';
import { type Process, findEvent, roleOf } from '../trace/model';
import { countText, durationText } from '../words/numbers';
import { SILENT_PULSES } from '../computed/lives';
import { note } from './log-gap';
import { type Facts, type Finding, type Group, groupBy, kindOf, namesOf, sentences, sum } from './rule';
import { lacksLoggerFile, silenceOf } from '../computed/silence';

/** Longer than most loggers hold a line back. */
const SILENT_MICROS = 3e6;
const EGG_FILES: Record<string, string | undefined> = {
  master: 'master-stdout.log',
  agent: 'egg-agent.log and <app>-web.log, or the file of customLogger.ipcLogger',
  app: '<app>-web.log, or the file of customLogger.ipcLogger',
};

/** The messages of a process that it has no line for: the first of them, and how many. */
interface Unseen {
  process: Process;
  first?: number;
  count: number;
}

function unseenMessages({ trace }: Facts): { byProcess: Map<Process, Unseen>; bare: Unseen | undefined } {
  const byProcess = new Map<Process, Unseen>();
  let bare: Unseen | undefined;
  for (let row = 0; row < trace.messageCount; row++) {
    if ((trace.isSendLogged(row) && trace.isReceiptLogged(row)) || trace.status(row) === 'dropped') continue;
    const { from, to } = trace.link(row);
    const process = trace.isSendLogged(row) ? to : from;
    // What starts Egg is seldom traced, and only hears that it is ready.
    if (process.name === 'parent' && EGG_OWN_ACTIONS.has(trace.action(row))) continue;
    const isAfterItsLog =
      trace.time(row) > process.lastTime && (process === from || trace.status(row) === 'unconfirmed');
    if (process.lastTime > 0 && !isAfterItsLog && !trace.lacksTrailer(row)) continue;
    const unseen = trace.lacksTrailer(row)
      ? (bare ??= { process, count: 0 })
      : (byProcess.get(process) ?? { process, count: 0 });
    if (unseen !== bare) byProcess.set(process, unseen);
    if (unseen.first === undefined || trace.compare(row, unseen.first) < 0) unseen.first = row;
    unseen.count++;
  }
  return { byProcess, bare };
}

/** Where its lines would be, and what to do. */
function remedyFor({ life, coverage }: Facts, process: Process): [where: string, advice: string] {
  const { launcher } = life(process);
  const role = roleOf(process);
  const isUntraced = findEvent(process.channel?.events ?? [], 'fork')?.fields.preload === '0';
  if (launcher === 'pm2' && role === 'master')
    return [
      "pm2's daemon is not traced, or writes to ~/.pm2/pm2.log",
      'Only the daemon sees a worker being killed. To trace it too, run pm2 kill, and start pm2 with the preload in NODE_OPTIONS and with EGG_CLUSTER_IPC_LOG_FILE.',
    ];
  if (process.lastTime === 0 && (isUntraced || coverage.poolWorkers.has(process)))
    return [
      'it was started without the tracer or its settings',
      "To trace it, give the pool or the fork execArgv: ['--require', 'ipc-trace/register'], and the EGG_CLUSTER_IPC_LOG variables in its env.",
    ];
  const files = EGG_FILES[role] ?? EGG_FILES.app;
  const where =
    { egg: `look in ${files}`, pm2: "look in the app's files in ~/.pm2/logs" }[launcher ?? ''] ??
    `look where its logger or its standard output goes (in Egg: ${files})`;
  return [
    where,
    `Add its log: ${where}. Check that it has the preload, or set EGG_CLUSTER_IPC_LOG_FILE so that all processes write to one file.`,
  ];
}

function describe(facts: Facts, group: Group<Unseen>): Finding {
  const { trace, life, clock } = facts;
  const [{ process, first }] = group;
  const names = namesOf(group.map((each) => each.process));
  const count = sum(group, (each) => each.count);
  const [where, advice] = remedyFor(facts, process);
  const { bornAt, now, endedAt, channels } = life(process);
  const mention = channels.find(({ events }) => events.length > 0)?.events[0];
  const evidence = first === undefined ? (mention ? [mention.source] : []) : trace.sources(first);
  if (process.lastTime === 0) {
    const time = first === undefined ? (bornAt ?? mention?.time ?? now) : trace.time(first);
    const summary = `There is no line from ${names}${count > 0 ? `, so the logs show one end only of ${countText(count, 'message')}` : ''}.`;
    const blindSpot = `The log of ${names} is missing: ${where}.`;
    return { ...note(process, time, Math.max(1, count), summary, advice, evidence), until: now, blindSpot };
  }
  if (isElsewhere(facts, group[0])) {
    const summary = `The logs have only what ${names} wrote without a logger, to standard output.`;
    const blindSpot = `The log of ${names} is missing: ${where}.`;
    return {
      ...note(process, bornAt ?? process.lastTime, group.length, summary, advice, [trace.source(process.lastPosition)]),
      until: now,
      blindSpot,
    };
  }
  const summary = sentences(
    `The log of ${names} ends at ${clock(process.lastTime)}, ${durationText((Math.min(endedAt, now) - process.lastTime) / 1000)} before ${endedAt < Infinity ? 'it ended' : 'the others'}.`,
    count > 0 && `The logs show one end only of ${countText(count, 'message')} since.`,
    'They cannot tell whether it is blocked, or its later lines are held back or elsewhere.',
  );
  return {
    ...note(process, process.lastTime, Math.max(1, count), summary, advice, [
      trace.source(process.lastPosition),
      ...evidence,
    ]),
    until: now,
    blindSpot: `The log of ${names} is missing from ${clock(process.lastTime)} on: ${where}.`,
  };
}

function endsEarly(facts: Facts, { process, first }: Unseen): boolean {
  const { pulse, endedAt, now } = facts.life(process);
  if (findEvent(process.events, 'end') || silenceOf(facts, process)) return false;
  const isConnected = !findEvent(process.channel?.events ?? [], 'disconnect');
  const goesOnUntil = Math.min(
    now,
    process.channel?.events.find(({ name }) => name === 'disconnect' || name === 'exit')?.time ?? endedAt,
  );
  if (pulse.isPromised && goesOnUntil - process.lastTime > Math.max(SILENT_MICROS, SILENT_PULSES * pulse.micros))
    return true;
  return first !== undefined && isConnected && endedAt === Infinity && now - facts.trace.time(first) >= SILENT_MICROS;
}

function isElsewhere(facts: Facts, { process, count }: Unseen): boolean {
  if (process.lastTime === 0 || !process.channel || !lacksLoggerFile(facts, process) || silenceOf(facts, process))
    return false;
  return count > 0 || facts.coverage.missingLines(process.channel, process) > 0;
}

export function* missingLog(facts: Facts): Iterable<Finding> {
  const { trace } = facts;
  const { byProcess, bare } = unseenMessages(facts);
  const gaps = trace.processes.flatMap((process) => {
    const unseen = byProcess.get(process) ?? { process, count: 0 };
    if (process.lastTime > 0) return endsEarly(facts, unseen) || isElsewhere(facts, unseen) ? unseen : [];
    const isInCluster = /^(?:master|app|agent)$/.test(roleOf(process)) && /^\d+$/.test(process.id);
    // One that is killed as it starts has had no time to write.
    const { bornAt = 0, endedAt } = facts.life(process);
    const hadTime =
      endedAt - bornAt > SILENT_MICROS ||
      findEvent(process.channel?.events ?? [], 'exit')?.fields.signal === 'null' ||
      findEvent(process.channel?.events ?? [], 'listening');
    return unseen.count > 0 || (isInCluster && hadTime) ? unseen : [];
  });
  for (const group of groupBy(gaps, ({ process }) => `${kindOf(process)} ${process.lastTime > 0}`))
    yield describe(facts, group);
  if (bare?.first === undefined) return;
  const summary = `Without a trailer, ${countText(bare.count, 'line')} cannot be paired or timed.`;
  yield note(
    bare.process,
    trace.time(bare.first),
    bare.count,
    summary,
    'Preload ipc-trace/register to get lines with a trailer.',
    trace.sources(bare.first),
  );
}
