import { countText } from '@ipc-trace/analysis';
import { load } from '../load';
import { writeOutput } from '../output-file';
import { type ReportOptions, reportData } from '../report/data';
import { hideFreeText } from '../report/free-text';
import { reportHtml } from '../report/html';
import { type PeriodOptions, periodIn } from '../selection';
import { printNotice } from '../terminal';

/** The heap that the lane of a process needs, with its JSON. */
const LANE_BYTES = 3000;

export async function report(
  paths: string[],
  options: PeriodOptions & ReportOptions & { output: string },
): Promise<void> {
  const rewrite = options.payloads ? undefined : hideFreeText();
  const trace = await load(paths, options, { keepsText: true, rewrite, extraProcessBytes: LANE_BYTES });
  const data = reportData(trace, periodIn(trace, options), options);
  await writeOutput(options.output, trace, [reportHtml(data)]);
  if (options.output !== '-')
    printNotice(
      `wrote ${options.output}, with ${countText(data.findings.length, 'finding')} and ${countText(data.messages.length, 'message')}`,
    );
  for (const notice of data.notices) printNotice(notice);
}
