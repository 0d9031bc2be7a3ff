// Sends logs to an OpenTelemetry collector: once, or as a service that follows them.
import {
  Calls,
  InputError,
  LiveDoctor,
  type Trace,
  countText,
  diagnose,
  factsOf,
  selfOf,
  timeline,
  timelineOf,
  wallTimeOf,
} from '@ipc-trace/analysis';
import { follow, load, stopSignal } from '../load';
import { type PeriodOptions, periodIn, periodOf } from '../selection';
import { printNotice } from '../terminal';
import { Collector, CollectorError } from './collector';
import { FindingSpans } from './finding-spans';
import { StateFile } from './follow-state';
import { disabledBy } from './sampling';
import { SpanSender } from './span-sender';
import { SpanMaker } from './spans';

interface OtlpOptions extends PeriodOptions {
  follow?: boolean;
  state?: string;
  payloads?: boolean;
}

type Hosts = Map<string, string>;

function noteHosts(trace: Trace, hosts: Hosts): void {
  for (const process of trace.processes) {
    const host = selfOf(process)?.host;
    if (host) hosts.set(process.run, host);
  }
}

async function sendOnce(paths: string[], options: OtlpOptions, sender: SpanSender, hosts: Hosts): Promise<void> {
  const trace = await load(paths, options, { keepsText: options.payloads });
  const period = periodIn(trace, options);
  const findings = diagnose(factsOf(trace), period);
  trace.narrow(period);
  noteHosts(trace, hosts);
  const [maker, calls] = [new SpanMaker(trace), new Calls(trace)];
  await sender.send(maker.spansOf(timeline(trace, false), () => calls));
  await sender.send(new FindingSpans().newSpans(trace, findings));
  if (maker.linesWithoutTime > 0) printNotice(`left out ${countText(maker.linesWithoutTime, 'line')} that had no time`);
}

async function sendContinuously(
  paths: string[],
  options: OtlpOptions,
  sender: SpanSender,
  hosts: Hosts,
  signal: AbortSignal,
): Promise<void> {
  const wanted = periodOf(options, Date.now() * 1000);
  const file = paths.every((path) => path === '-') ? undefined : new StateFile(options.state, paths);
  for (const [run, host] of file?.state.hosts ?? []) hosts.set(run, host);
  const findingSpans = new FindingSpans(file?.state.findings);
  const doctor = new LiveDoctor({ period: wanted });

  for await (const batch of follow(paths, { keepsText: options.payloads === true, signal, resume: file?.state })) {
    const { trace, released } = batch;
    const entries = [...released.keys()].filter(
      (entry) => wallTimeOf(trace, entry) >= wanted.since && wallTimeOf(trace, entry) <= wanted.until,
    );
    const changes = doctor.update(batch);
    if (entries.length + changes.length > 0) noteHosts(trace, hosts);
    let calls: Calls | undefined;
    const pairedCalls = (): Calls => (calls ??= new Calls(trace));
    await sender.send(new SpanMaker(trace, released).spansOf(timelineOf(trace, entries, false), pairedCalls));
    await sender.send(findingSpans.spansOfChanges(changes));
    // The position is saved only after the findings of these lines have been sent.
    if (!doctor.isUpToDate) continue;
    for (const { finding } of doctor.active) findingSpans.extend(finding);
    file?.save(batch.bookmarks(), hosts, findingSpans.sent);
  }
}

export async function exportOtlp(paths: string[], options: OtlpOptions): Promise<void> {
  const variable = disabledBy();
  if (variable) return printNotice(`sent nothing, because ${variable} turns the export off`);
  const signal = options.follow ? stopSignal() : undefined;
  const collector = new Collector(signal);
  const hosts: Hosts = new Map();
  let rejectionReason: string | undefined;
  const sender = new SpanSender(collector, hosts, ({ rejected, reason = 'no reason given' }) => {
    const isReported = reason === rejectionReason || (rejected > 0 && !signal);
    if (!isReported)
      printNotice(
        `the collector at ${collector.origin} ${rejected > 0 ? `rejected ${countText(rejected, 'span')}` : 'warns'}: ${reason}`,
      );
    rejectionReason = reason;
  });
  try {
    await (signal ? sendContinuously(paths, options, sender, hosts, signal) : sendOnce(paths, options, sender, hosts));
  } catch (error) {
    if (!(error instanceof CollectorError)) throw error;
    const failure = `the collector at ${collector.origin} did not accept the spans (${error.message}); ${countText(sender.sent, 'span')} had been sent before`;
    if (signal?.aborted) return printNotice(`${failure}. The next start sends the rest`);
    throw new InputError(`${failure}. Check that it runs, and OTEL_EXPORTER_OTLP_ENDPOINT`);
  } finally {
    collector.close();
  }
  printNotice(`sent ${countText(sender.sent, 'span')} to ${collector.origin}`);
  if (sender.unsampled > 0) printNotice(`OTEL_TRACES_SAMPLER left out ${countText(sender.unsampled, 'span')}`);
  if (sender.rejected === 0) return;
  const rejection = `the collector at ${collector.origin} rejected some spans, ${sender.rejected.toLocaleString('en-US')} in all: ${rejectionReason}`;
  if (!signal) throw new InputError(rejection);
  printNotice(rejection);
}
