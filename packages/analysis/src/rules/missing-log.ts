// The processes whose lines are not among the logs, or end too early, and where those lines would be.
import { EGG_OWN_ACTIONS } from '@ipc-trace/ipc-logger';
import { type Party, findEvent, roleOf } from '../trace/model';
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

/** The messages of a party that it has no line for: the first of them, and how many. */
interface Unseen {
  party: Party;
  first?: number;
  count: number;
}

function unseenMessages({ trace }: Facts): { byParty: Map<Party, Unseen>; bare: Unseen | undefined } {
  const byParty = new Map<Party, Unseen>();
  let bare: Unseen | undefined;
  for (let row = 0; row < trace.messageCount; row++) {
    if ((trace.isSendLogged(row) && trace.isReceiptLogged(row)) || trace.status(row) === 'dropped') continue;
    const { from, to } = trace.link(row);
    const party = trace.isSendLogged(row) ? to : from;
    // What starts Egg is seldom traced, and only hears that it is ready.
    if (party.name === 'parent' && EGG_OWN_ACTIONS.has(trace.action(row))) continue;
    const isAfterItsLog = trace.time(row) > party.lastTime && (party === from || trace.status(row) === 'unconfirmed');
    if (party.lastTime > 0 && !isAfterItsLog && !trace.lacksTrailer(row)) continue;
    const unseen = trace.lacksTrailer(row)
      ? (bare ??= { party, count: 0 })
      : (byParty.get(party) ?? { party, count: 0 });
    if (unseen !== bare) byParty.set(party, unseen);
    if (unseen.first === undefined || trace.compare(row, unseen.first) < 0) unseen.first = row;
    unseen.count++;
  }
  return { byParty, bare };
}

/** Where its lines would be, and what to do. */
function remedyFor({ life, coverage }: Facts, party: Party): [where: string, advice: string] {
  const { launcher } = life(party);
  const role = roleOf(party);
  const isUntraced = findEvent(party.channel?.events ?? [], 'fork')?.fields.preload === '0';
  if (launcher === 'pm2' && role === 'master')
    return [
      "pm2's daemon is not traced, or writes to ~/.pm2/pm2.log",
      'Only the daemon sees a worker being killed. To trace it too, run pm2 kill, and start pm2 with the preload in NODE_OPTIONS and with EGG_CLUSTER_IPC_LOG_FILE.',
    ];
  if (party.lastTime === 0 && (isUntraced || coverage.poolWorkers.has(party)))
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
  const [{ party, first }] = group;
  const names = namesOf(group.map((each) => each.party));
  const count = sum(group, (each) => each.count);
  const [where, advice] = remedyFor(facts, party);
  const { bornAt, now, endedAt, channels } = life(party);
  const mention = channels.find(({ events }) => events.length > 0)?.events[0];
  const evidence = first === undefined ? (mention ? [mention.source] : []) : trace.sources(first);
  if (party.lastTime === 0) {
    const time = first === undefined ? (bornAt ?? mention?.time ?? now) : trace.time(first);
    const summary = `There is no line from ${names}${count > 0 ? `, so the logs show one end only of ${countText(count, 'message')}` : ''}.`;
    const blindSpot = `The log of ${names} is missing: ${where}.`;
    return { ...note(party, time, Math.max(1, count), summary, advice, evidence), until: now, blindSpot };
  }
  if (isElsewhere(facts, group[0])) {
    const summary = `The logs have only what ${names} wrote without a logger, to standard output.`;
    const blindSpot = `The log of ${names} is missing: ${where}.`;
    return {
      ...note(party, bornAt ?? party.lastTime, group.length, summary, advice, [trace.source(party.lastPlace)]),
      until: now,
      blindSpot,
    };
  }
  const summary = sentences(
    `The log of ${names} ends at ${clock(party.lastTime)}, ${durationText((Math.min(endedAt, now) - party.lastTime) / 1000)} before ${endedAt < Infinity ? 'it ended' : 'the others'}.`,
    count > 0 && `The logs show one end only of ${countText(count, 'message')} since.`,
    'They cannot tell whether it is blocked, or its later lines are held back or elsewhere.',
  );
  return {
    ...note(party, party.lastTime, Math.max(1, count), summary, advice, [trace.source(party.lastPlace), ...evidence]),
    until: now,
    blindSpot: `The log of ${names} is missing from ${clock(party.lastTime)} on: ${where}.`,
  };
}

function endsEarly(facts: Facts, { party, first }: Unseen): boolean {
  const { pulse, endedAt, now } = facts.life(party);
  if (findEvent(party.events, 'end') || silenceOf(facts, party)) return false;
  const isConnected = !findEvent(party.channel?.events ?? [], 'disconnect');
  const goesOnUntil = Math.min(
    now,
    party.channel?.events.find(({ name }) => name === 'disconnect' || name === 'exit')?.time ?? endedAt,
  );
  if (pulse.isPromised && goesOnUntil - party.lastTime > Math.max(SILENT_MICROS, SILENT_PULSES * pulse.micros))
    return true;
  return first !== undefined && isConnected && endedAt === Infinity && now - facts.trace.time(first) >= SILENT_MICROS;
}

function isElsewhere(facts: Facts, { party, count }: Unseen): boolean {
  if (party.lastTime === 0 || !party.channel || !lacksLoggerFile(facts, party) || silenceOf(facts, party)) return false;
  return count > 0 || facts.coverage.missingLines(party.channel, party) > 0;
}

export function* missingLog(facts: Facts): Iterable<Finding> {
  const { trace } = facts;
  const { byParty, bare } = unseenMessages(facts);
  const gaps = trace.parties.flatMap((party) => {
    const unseen = byParty.get(party) ?? { party, count: 0 };
    if (party.lastTime > 0) return endsEarly(facts, unseen) || isElsewhere(facts, unseen) ? unseen : [];
    const isInCluster = /^(?:master|app|agent)$/.test(roleOf(party)) && /^\d+$/.test(party.id);
    // One that is killed as it starts has had no time to write.
    const { bornAt = 0, endedAt } = facts.life(party);
    const hadTime =
      endedAt - bornAt > SILENT_MICROS ||
      findEvent(party.channel?.events ?? [], 'exit')?.fields.signal === 'null' ||
      findEvent(party.channel?.events ?? [], 'listening');
    return unseen.count > 0 || (isInCluster && hadTime) ? unseen : [];
  });
  for (const group of groupBy(gaps, ({ party }) => `${kindOf(party)} ${party.lastTime > 0}`))
    yield describe(facts, group);
  if (bare?.first === undefined) return;
  const summary = `Without a trailer, ${countText(bare.count, 'line')} cannot be paired or timed.`;
  yield note(
    bare.party,
    trace.time(bare.first),
    bare.count,
    summary,
    'Preload ipc-trace/register to get lines with a trailer.',
    trace.sources(bare.first),
  );
}
