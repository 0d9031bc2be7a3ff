// Reads listening sockets from /proc. On other systems each result is empty.
import { fs, uptime } from './builtins';
import { attempt } from './wrap';

const LISTEN = '0A';
/** A server opens its port long before it has this many descriptors. */
const MAX_SEARCHED_DESCRIPTORS = 256;
const MAX_SEARCH_SECONDS = 0.2;

/** /proc has addresses as 32-bit words in the machine's byte order. */
function hostOf(hex: string): string {
  const bytes = Buffer.from(hex, 'hex').swap32();
  if (bytes.length === 4) return bytes.join('.');
  const groups = (bytes.toString('hex').match(/.{4}/g) ?? []).map((group) => Number.parseInt(group, 16).toString(16));
  return groups.join(':').replace(/(?:^|:)0(?::0)+(?::|$)/, '::');
}

/** The kernel lists listening sockets first. Reading stops at the first connection, since there may be very many. */
function* listeningRows(table: string): Iterable<string[]> {
  const fd = fs.openSync(table, 'r');
  const page = Buffer.alloc(4096);
  try {
    for (let rest = '', length = 1; length > 0;) {
      length = fs.readSync(fd, page);
      const lines = (rest + page.toString('latin1', 0, length)).split('\n');
      rest = lines.pop() ?? '';
      const rows = lines.map((line) => line.trim().split(/\s+/)).filter(([slot]) => slot !== 'sl');
      yield* rows.filter((row) => row[3] === LISTEN);
      if (rows.some((row) => row[3] !== LISTEN)) return;
    }
  } finally {
    fs.closeSync(fd);
  }
}

/** The addresses of all listening TCP sockets, by the link target of their descriptors, such as `socket:[123]`. */
export function listeningSockets(): Map<string, string> {
  const rows = ['tcp', 'tcp6'].flatMap((table) => attempt(() => [...listeningRows(`/proc/net/${table}`)]) ?? []);
  return new Map(
    rows.map((row) => {
      const [host = '', port = ''] = (row[1] ?? '').split(':');
      return [`socket:[${row[9]}]`, `${hostOf(host)}:${Number.parseInt(port, 16)}`];
    }),
  );
}

export function linkOf(pid: number | string, fd: string): string | undefined {
  return attempt(() => fs.readlinkSync(`/proc/${pid}/fd/${fd}`));
}

/** The first sockets of a process, each with its descriptor. */
export function socketsOf(pid: number | string): { fd: string; link: string }[] {
  const fds = (attempt(() => fs.readdirSync(`/proc/${pid}/fd`)) ?? []).filter(
    (fd) => Number(fd) < MAX_SEARCHED_DESCRIPTORS,
  );
  return fds.flatMap((fd) => {
    const link = linkOf(pid, fd);
    return link?.startsWith('socket:') ? { fd, link } : [];
  });
}

/** Cached, because the search is expensive and a program may retry many times a second. */
let lastSearch: { port: number; at: number; pid: number | undefined } | undefined;

/** The pid of the process that listens on a port, if its descriptors can be read. */
export function holderOf(port: number): number | undefined {
  const at = uptime();
  if (lastSearch?.port === port && at - lastSearch.at < 10) return lastSearch.pid;
  const held = [...listeningSockets()].flatMap(([link, address]) => (address.endsWith(`:${port}`) ? link : []));
  const pids = held.length > 0 ? (attempt(() => fs.readdirSync('/proc')) ?? []).map(Number).filter(Boolean) : [];
  const holds = (pid: number): boolean =>
    uptime() - at < MAX_SEARCH_SECONDS && socketsOf(pid).some(({ link }) => held.includes(link));
  lastSearch = { port, at, pid: pids.sort((a, b) => b - a).find(holds) };
  return lastSearch.pid;
}
