// The rule tester: a few lines of log in, findings out, without a process or a file.
import { readFileSync } from 'node:fs';
import { EVENTS, isEventName, parseIpcLine } from '@ipc-trace/ipc-logger';
import { describe, expect, test } from 'vitest';
import { ALL_TIME, Trace, verdictOf, diagnose, factsOf, withConsequences } from '../src/index';
import { markLostBroadcasts } from '../src/trace/broadcasts';
import { LineJoiner } from '../src/trace/line-joiner';

export const EPOCH = 1_800_000_000;

/** What `doctor` makes of real lines. */
export function examine(lines, period = ALL_TIME, options = {}) {
  const trace = new Trace(false);
  const joiner = new LineJoiner(trace, 'a.log');
  lines.forEach((text, index) => {
    const line = parseIpcLine(text);
    if (line) joiner.add(line, text, index + 1);
  });
  markLostBroadcasts(trace);
  const facts = factsOf(trace, options);
  const top = diagnose(facts, period);
  return {
    facts,
    top,
    findings: withConsequences(top),
    verdict: verdictOf(facts, top, period, options.ageLimit?.now ?? trace.end),
  };
}

const pidOf = (name) => name.split('#')[1] ?? '1';

/** A misspelled name would make a quiet case pass for the wrong reason. A leading `?` marks a name of a later release. */
function checkNames(name, fields) {
  if (name.startsWith('?')) return;
  if (!isEventName(name)) throw new Error(`There is no event ${name}`);
  for (const [, field] of fields.matchAll(/ (\w+)=/g))
    if (!Object.hasOwn(EVENTS[name].fields, field)) throw new Error(`The event ${name} has no field ${field}`);
}

function expand(short) {
  const [, seconds, run = 'run', writer, arrow, peer, name, rest = ''] =
    /^([\d.,]+) (?:(\w+):)?([\w#]+)(?:(~|->|<-)([\w#]+))? (\S+)( .*)?$/.exec(short);
  const child = [writer, peer].find((each) => each?.includes('#'));
  const ids = `ipc=1 ch=${run}${child ? `.${pidOf(child)}` : ''} pids=${pidOf(writer)}${peer ? `/${pidOf(peer)}` : ''}`;
  const isMessage = arrow === '->' || arrow === '<-';
  if (!isMessage) checkNames(name, rest);
  const body = isMessage ? `action=${name} ${ids}${rest}` : `event=${name}${rest} ${ids}`.replace(/(?<=[= ])\?/g, '');
  return seconds.split(',').map((second) => {
    return `[egg/cluster/ipc] [${writer}${arrow ?? ''}${peer ?? ''}] ${body} t=${(EPOCH + Number(second)).toFixed(6)}`;
  });
}

/**
 * Each short line is `<seconds> [<run>:]<writer>[<arrow><peer>] <event or action> <fields>`, as in `5 master~app#2 exit code=1`.
 * Several times, as in `10,20,30`, give a line each. The master's pid is 1.
 */
export function linesOf(log) {
  return log.split('\n').flatMap((short) => (short.trim() ? expand(short.trim()) : []));
}

export function examineLog(log, since) {
  return examine(linesOf(log), since === undefined ? ALL_TIME : { since: (EPOCH + since) * 1e6, until: Infinity });
}

function expectDocumentedValues({ kind, values }) {
  const page = readFileSync(new URL(`../../../docs/findings/${kind}.md`, import.meta.url), 'utf8');
  for (const [name, value] of Object.entries(values)) {
    expect(page.split('## Values in JSON')[1]).toContain(`\`${name}\``);
    expect(Number.isFinite(value ?? 0), name).toBe(true);
  }
}

/**
 * A case in `fires` is `[log, summary, other fields]`.
 * A case in `quiet` is `[log, text, replacement]`. The log must give no warning or error of any kind. It must also be a
 * near miss: with `text` replaced everywhere, the rule has to fire.
 */
export function testRule(kind, { fires, quiet }) {
  describe(kind, () => {
    test.each(Object.entries(fires))('fires: %s', (_, [log, summary, { since, ...fields } = {}]) => {
      const found = examineLog(log, since).findings.filter((finding) => finding.kind === kind);
      expect(found).toMatchObject([{ summary: expect.stringMatching(summary), ...fields }]);
      expect(`${found[0].summary} ${found[0].advice}`).not.toMatch(/undefined|NaN|Infinity/);
      expectDocumentedValues(found[0]);
    });
    test.each(Object.entries(quiet))('is quiet: %s', (_, [log, text, replacement]) => {
      const isAlarm = (finding) => (kind === 'log-gap' ? finding.kind === kind : finding.severity !== 'note');
      const alarmsIn = (lines) => examineLog(lines).findings.filter(isAlarm);
      expect(alarmsIn(log).map(({ summary }) => summary)).toEqual([]);
      const kindsAfterChange = alarmsIn(log.replaceAll(text, replacement)).map((finding) => finding.kind);
      expect(kindsAfterChange, `after replacing "${text}" by "${replacement}"`).toContain(kind);
    });
  });
}

/** The fields that each heartbeat has, since it carries the state of its process. */
export const STATE = 'alive host=a every=10000 sink=file up=600000';
/** The same in a release that measures the load. */
export const LOAD = `${STATE} span=10000`;
