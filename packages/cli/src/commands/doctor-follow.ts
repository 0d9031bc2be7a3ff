// `doctor --follow`: prints each finding when it appears, and an ongoing one again when it ends.
import { type Change, LiveDoctor, appRunText } from '@ipc-trace/analysis';
import { findingJson } from '../finding-json';
import { consequenceText, findingText, resolvedText } from '../finding-text';
import { liveOptionsOf, watch } from '../live';
import { stopSignal } from '../load';
import type { PeriodOptions } from '../selection';
import { jsonLine, printLines, printNotice } from '../terminal';

function* changeText({ type, finding, facts, isLastState }: Change, paths: string[]): Iterable<string> {
  const run = finding.appRun?.name === undefined ? undefined : appRunText(facts, finding.appRun);
  if (type === 'firing') yield* findingText(facts.trace, finding, paths, { run });
  else if (type === 'consequence') yield* consequenceText(facts.trace, finding);
  else yield* resolvedText(facts.trace, finding, isLastState === true);
}

/** A consequence has no row of its own. One that comes late is in the row that resolves its cause. */
function changeJson({ type, finding, facts }: Change): string[] {
  return type === 'consequence' ? [] : [jsonLine({ ...findingJson(facts.trace, finding), state: type })];
}

export async function followFindings(paths: string[], options: PeriodOptions & { json?: boolean }): Promise<void> {
  const signal = stopSignal();
  const doctor = new LiveDoctor(liveOptionsOf(options));
  let [hasAlarms, isAnnounced] = [false, options.json === true];
  for await (const batch of watch(paths, signal)) {
    const changes = doctor.update(batch);
    await printLines(changes.flatMap((change) => (options.json ? changeJson(change) : [...changeText(change, paths)])));
    hasAlarms ||= changes.flatMap(({ added }) => added).some(({ severity }) => severity !== 'note');
    if (isAnnounced || !doctor.hasCaughtUp || batch.isLast) continue;
    printNotice('read to the end of the logs, and waiting for new findings');
    isAnnounced = true;
  }
  if (hasAlarms && !signal.aborted) process.exitCode = 1;
}
