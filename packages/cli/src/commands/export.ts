import { Calls, InputError, Trace, countText, timeline } from '@ipc-trace/analysis';
import { perfettoJson } from '../export/perfetto';
import { follow, load } from '../load';
import { writeOutput } from '../output-file';
import { tell } from '../terminal';

export interface ExportOptions {
  format: 'perfetto' | 'otlp';
  output?: string;
  follow?: boolean;
  payloads?: boolean;
}

async function exportOtlp(paths: string[], options: ExportOptions): Promise<void> {
  if (options.output !== undefined)
    throw new InputError(
      '--format otlp sends to a collector and writes no file. Set OTEL_EXPORTER_OTLP_ENDPOINT instead of -o',
    );
  // OpenTelemetry takes longer to load than most commands take to run.
  const [{ SpanSender }, { SpanMaker }] = await Promise.all([
    import('../export/span-sender'),
    import('../export/spans'),
  ]);
  const sender = new SpanSender();
  const payloads = options.payloads === true;
  const trace = options.follow ? new Trace(payloads) : await load(paths, payloads);
  const maker = new SpanMaker(trace, options.follow === true);
  try {
    for await (const batch of options.follow ? follow(paths, trace, false) : [timeline(trace, false)]) {
      let calls: Calls | undefined;
      await sender.send(maker.spansOf(batch, () => (calls ??= new Calls(trace))));
    }
  } finally {
    await sender.close();
  }
  tell(`sent ${countText(sender.sent, 'span')} to ${sender.endpoint}`);
  if (maker.timeless > 0) tell(`left out ${countText(maker.timeless, 'line')} that had no time`);
  if (sender.unsampled > 0) tell(`OTEL_TRACES_SAMPLER left out ${countText(sender.unsampled, 'span')}`);
}

export async function exportTrace(paths: string[], options: ExportOptions): Promise<void> {
  if (options.format === 'otlp') return exportOtlp(paths, options);
  if (options.follow) throw new InputError('--follow works with --format otlp only');
  const trace = await load(paths, options.payloads === true);
  await writeOutput(options.output ?? '-', trace, perfettoJson(trace));
}
