// OpenTelemetry's variables that decide what is sent. As its specification says, an invalid value gives a warning and
// the default.
import { ROOT_CONTEXT } from '@opentelemetry/api';
import { SamplingDecision, TraceIdRatioBasedSampler } from '@opentelemetry/sdk-trace-base';
import { printNotice } from '../terminal';

function variable(name: string): string {
  return process.env[name]?.trim().toLowerCase() ?? '';
}

/** The variable that turns the export off, if one does. */
export function disabledBy(): string | undefined {
  const disabled = variable('OTEL_SDK_DISABLED');
  if (!['', 'true', 'false'].includes(disabled))
    printNotice('OTEL_SDK_DISABLED is neither true nor false, so it counts as false');
  if (disabled === 'true') return 'OTEL_SDK_DISABLED';
  return variable('OTEL_TRACES_EXPORTER') === 'none' ? 'OTEL_TRACES_EXPORTER' : undefined;
}

function ratio(): number {
  const name = variable('OTEL_TRACES_SAMPLER');
  const root = name.replace(/^parentbased_/, '');
  const argument = variable('OTEL_TRACES_SAMPLER_ARG') || '1';
  if (root === 'always_off') return 0;
  if (root === 'traceidratio' && Number(argument) >= 0 && Number(argument) <= 1) return Number(argument);
  if (root === 'traceidratio')
    printNotice('OTEL_TRACES_SAMPLER_ARG is not a number from 0 to 1, so every trace is sent');
  else if (name !== '' && root !== 'always_on')
    printNotice(
      `OTEL_TRACES_SAMPLER is ${name}, which is unknown, so every trace is sent. Use always_on, always_off or traceidratio, with or without parentbased_`,
    );
  return 1;
}

/** Every trace has its root here, so a parent-based sampler makes the same decision as its root sampler. */
export function traceSampler(): (traceId: string) => boolean {
  const share = ratio();
  const sampler = new TraceIdRatioBasedSampler(share);
  return (traceId) =>
    share === 1 || sampler.shouldSample(ROOT_CONTEXT, traceId).decision === SamplingDecision.RECORD_AND_SAMPLED;
}
