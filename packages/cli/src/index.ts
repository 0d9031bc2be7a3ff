// The ipc-trace command: its arguments and its exit status.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, OUTCOMES, STATUSES } from '@ipc-trace/analysis';
import { printable } from '@ipc-trace/ipc-logger';
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { calls } from './commands/calls';
import { doctor } from './commands/doctor';
import { explain } from './commands/explain';
import { exportTrace } from './commands/export';
import { metrics } from './commands/metrics';
import { read } from './commands/read';
import { report } from './commands/report';
import { run } from './commands/run';
import { set } from './commands/set';
import { stats } from './commands/stats';
import { status } from './commands/status';
import { printNotice } from './terminal';
import {
  listOf,
  parseDuration,
  parseListenAddress,
  parseMaxAge,
  parsePid,
  parsePids,
  parseTime,
  useTimeZone,
} from './values';

const USAGE_ERROR = 2;
const { version } = JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8')) as { version: string };

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ipc-trace ${line}`).join('\n')}`;
}

const program = new Command('ipc-trace')
  .description('Reads the trace of the messages between the processes of an Egg.js or Node cluster.')
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
  .showHelpAfterError('(--help shows the usage)')
  .addHelpText(
    'after',
    examples(
      'doctor logs/            what went wrong?',
      'status logs/            what runs, and how is it doing?',
      'read logs/ --pid 4312   what did that worker do?',
      'run -- node server.js   trace a command into ipc-trace.log',
    ),
  )
  .addHelpText(
    'after',
    '\nExit status: 0; 1 when doctor finds a warning or an error; 2 for wrong usage or unusable input.',
  );

function reader(name: string, description: string, ...shown: string[]): Command {
  return program
    .command(name)
    .description(description)
    .argument('<logs...>', 'files, folders, archives or patterns; - for standard input')
    .option('--since <time>', 'from 14:05 (local), 14:05Z, an ISO time, or 5m before the logs end', parseTime)
    .option('--until <time>', 'up to a time, in the same forms as --since', parseTime)
    .option('--tz <zone>', 'the local time zone, as in Asia/Shanghai; JSON stays in UTC', useTimeZone)
    .addHelpText('after', examples(...shown.map((example) => `${name} ${example}`)));
}

function withFilters(command: Command): Command {
  return command
    .option('--action <patterns>', 'only these actions, as in "order:*,-heartbeat"', listOf())
    .option('--pid <pids>', 'only to or from these processes; 5m then counts back from their last line', parsePids)
    .option('--slower-than <duration>', 'only what took longer than 50ms, 2s', (text) => parseDuration(text, 'ms'));
}

function parseCount(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

const JSON_HELP = 'print one JSON object per line';

reader(
  'doctor',
  'report ongoing and past problems',
  'master-stdout.log app-web.log',
  'logs.zip --since 1h --json',
  'ipc.log --since 5m --max-age 60s',
  'ipc.log --follow --json',
)
  .option('--max-age <duration>', 'an error if the newest line is older (default with --follow: 45s)', parseMaxAge)
  .option('-f, --follow', 'keep reading, and print each finding when it appears and when it ends')
  .option('--json', JSON_HELP)
  .action(doctor);

reader('status', 'list the processes that run at the end of the logs', 'logs/', 'ipc-trace.log --json')
  .option('--max-age <duration>', 'mark a process as stale if its log is older than this (default: 25s)', parseMaxAge)
  .option('--json', JSON_HELP)
  .action(status);

withFilters(
  reader(
    'read',
    'show one timeline of all processes',
    'logs/ --pid 4312 --since 5m',
    'logs/ --status dropped,lost',
    'ipc-trace.log --follow --slower-than 100ms',
  ),
)
  .option('--status <statuses>', `only ${STATUSES.join(', ')}`, listOf(STATUSES))
  .option('-f, --follow', 'keep reading as the files grow and rotate')
  .option('--json', JSON_HELP)
  .action(read);

reader('stats', 'count messages and connections, with rates and delays', 'logs/', 'logs/ --json --by process')
  .option('--json', JSON_HELP)
  .addOption(new Option('--by <what>', 'what each JSON row describes').choices(['action', 'process']).default('action'))
  .action(stats);

withFilters(reader('calls', 'pair requests with their replies', 'logs/ --outcome unanswered', 'logs/ --summary'))
  .option('--outcome <outcomes>', `only ${OUTCOMES.join(', ')}`, listOf(OUTCOMES))
  .option('--summary', 'only the summary by name')
  .option('--json', JSON_HELP)
  .action(calls);

reader('metrics', 'print or serve metrics for Prometheus', 'ipc.log --listen 9464', 'ipc.log --max-age 60s')
  .option('--listen <[host:]port>', 'follow the logs and serve /metrics (default host: 127.0.0.1)', parseListenAddress)
  .option('--max-age <duration>', 'log-stale if the newest line is older (default with --listen: 45s)', parseMaxAge)
  .action(metrics);

reader('report', 'write one HTML file that opens offline', 'logs/ -o report.html', 'logs/ --no-payloads')
  .option('-o, --output <file>', 'where to write; - for standard output', 'report.html')
  .option('--no-payloads', 'leave out payloads, and messages that are free text')
  .option('--max-messages <count>', 'above this, keep only the periods around findings', parseCount, 150_000)
  .action(report);

reader(
  'export',
  'write for Perfetto, or send to an OpenTelemetry collector',
  'logs/ --format perfetto -o trace.json',
  'ipc-trace.log --format otlp --follow',
)
  .addOption(
    new Option('--format <format>', 'otlp reads the standard OTEL_* variables')
      .choices(['perfetto', 'otlp'])
      .makeOptionMandatory(),
  )
  .option('-o, --output <file>', 'for perfetto: where to write, instead of standard output')
  .option('-f, --follow', 'for otlp: keep reading as the files grow and rotate')
  .option('--state <file>', 'with --follow: where to save the position (default: under ~/.local/state)')
  .option('--payloads', 'include payloads')
  .action(exportTrace);

program
  .command('explain')
  .description("print the manual's page on a finding")
  .argument('[kind]', 'as doctor names it; without it, the kinds are listed')
  .addHelpText('after', examples('explain worker-died'))
  .action(explain);

program
  .command('run')
  .description('run a command, traced into one file')
  .argument('<command...>', 'the command and its arguments')
  .passThroughOptions()
  .option('-o, --output <file>', 'append to this file (default: EGG_CLUSTER_IPC_LOG_FILE, or ipc-trace.log)')
  .option('--verbose', "also Node's own cluster messages, and no rate limit")
  .option('--threads', 'also worker_threads messages')
  .option('--stacks', 'also find the code that blocks, overloads or leaks')
  .option('--no-data', 'leave payloads out')
  .option('--filter <patterns>', 'only these actions, as in "order:*,-heartbeat"')
  .option('--rate <lines>', 'lines per second for one action; 0 is no limit', (text) => String(parseCount(text)))
  .option('--redact <keys>', 'more key names to mask')
  .addHelpText('after', examples('run -- node server.js', 'run --verbose -o /tmp/ipc.log -- npm start'))
  .action(run);

program
  .command('set')
  .description('change the level of a running cluster, or turn stacks on')
  .argument('<pid>', "the master's pid, or that of one worker", parsePid)
  .addArgument(new Argument('[level]', 'what to log').choices(['verbose', 'default', 'none']))
  .option('--stacks', 'also find the code that blocks, overloads or leaks')
  .option('--no-stacks', 'turn that off')
  .option('--for <duration>', 'then go back to the setting that it was started with', (text) =>
    parseDuration(text, 's'),
  )
  .addHelpText('after', examples('set 4310 --stacks --for 5m', 'set 4310 verbose --for 60s', 'set 4310 default'))
  .action(set);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has closed the pipe.
  if (error.code === 'EPIPE') process.exit();
  printNotice(`cannot write the output: ${error.message}`);
  process.exit(USAGE_ERROR);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof InputError) printNotice(error.message);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : USAGE_ERROR;
});
