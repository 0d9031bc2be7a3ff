import { listText } from '../words/numbers';
import { type Facts, type Finding, repeats, sourcesOf } from './rule';

const ADVICE: Record<string, string | undefined> = {
  EADDRINUSE: 'Another process has that address, often an earlier instance of this service. Find it with: ss -ltnp',
  EACCES: 'This user may not bind that address. Ports below 1024 need a privilege.',
  EADDRNOTAVAIL: 'This host does not have that address. Check the hostname in the configuration.',
};

export function* listenFailed({ events }: Facts): Iterable<Finding> {
  for (const group of repeats(
    events('listen-failed'),
    ({ writer, fields }) => `${writer.run} ${fields.address} ${fields.reason}`,
  )) {
    const [{ fields, time, writer, channel }] = group;
    // Both ends of a channel log it.
    const workers = [...new Set(group.map((event) => event.channel?.child.name ?? ''))];
    yield {
      kind: 'listen-failed',
      severity: 'error',
      process: channel?.child ?? writer,
      time,
      count: workers.length,
      summary: `${listText(workers)} could not listen on ${fields.address}: ${fields.reason}.`,
      advice: ADVICE[fields.reason ?? ''] ?? 'Check the address in the configuration.',
      evidence: sourcesOf(group),
    };
  }
}
