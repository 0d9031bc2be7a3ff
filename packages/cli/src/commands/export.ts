import { InputError, diagnose, factsOf } from '@ipc-trace/analysis';
import { perfettoJson } from '../export/perfetto';
import { load } from '../load';
import { writeOutput } from '../output-file';
import { type PeriodOptions, periodIn } from '../selection';

/** The options of `ipc-trace export`. */
export interface ExportOptions extends PeriodOptions {
  format: 'perfetto' | 'otlp';
  output?: string;
  follow?: boolean;
  state?: string;
  payloads?: boolean;
}

export async function exportTrace(paths: string[], options: ExportOptions): Promise<void> {
  if (options.state !== undefined && !options.follow) throw new InputError('--state works with --follow only');
  if (options.format === 'otlp') {
    if (options.output !== undefined)
      throw new InputError(
        '--format otlp sends to a collector and writes no file. Set OTEL_EXPORTER_OTLP_ENDPOINT instead of -o',
      );
    // OpenTelemetry takes longer to load than most commands take to run.
    return (await import('../export/otlp')).exportOtlp(paths, options);
  }
  if (options.follow) throw new InputError('--follow works with --format otlp only');
  const trace = await load(paths, options, { keepsText: options.payloads });
  const period = periodIn(trace, options);
  const findings = diagnose(factsOf(trace), period);
  trace.narrow(period);
  await writeOutput(options.output ?? '-', trace, perfettoJson(trace, findings));
}
