// The data that the command embeds in the page. Times are microseconds after `start`, and processes are indexes of
// `lanes`.

/** One process in the sequence diagram. */
export interface Lane {
  name: string;
  /** Null if the logs begin after its start, or end before its exit. */
  born: number | null;
  ended: number | null;
  ending: string;
  hasDied: boolean;
  /** Null for a process that accepts no connections. */
  connections: number | null;
  blocks: [from: number, to: number][];
  /** In bytes. */
  memory: { time: number; heap: number; rss: number; limit: number }[];
  /** Each value in its heartbeats, over time. */
  plots: { title: string; points: [time: number, value: number][] }[];
}

/** One message, as an arrow in the diagram. */
export interface PageMessage {
  time: number;
  /** Absent unless both ends logged it. */
  delay?: number;
  from: number;
  /** -1 if there was no recipient. */
  to: number;
  action: string;
  status: 'delivered' | 'dropped' | 'lost' | 'unconfirmed';
  reason?: string;
  line: string;
  /** Where the payload is in `line`. */
  payload?: [from: number, to: number];
  /** Pairs of an index of `files` and a line number. */
  sources: [file: number, line: number][];
  /** On a request. */
  call?: { protocol: string; outcome: string; duration: number | null };
}

/** One finding, with its texts already formatted. */
export interface PageFinding {
  kind: string;
  severity: string;
  lane: number;
  time: number;
  ongoing: boolean;
  summary: string;
  advice: string;
  location?: string;
  stack: string[];
  evidence: string[];
  consequences: string[];
}

/** Everything that the page shows. */
export interface ReportData {
  start: number;
  length: number;
  total: number;
  /** The number of processes that have a line, as in the verdict. */
  processCount: number;
  /** What `ipc-trace status` shows. */
  status: { head: string[]; rows: string[][]; textColumns: number };
  files: string[];
  /** The last line of `doctor`. */
  verdict: string;
  signals: { head: string[]; rows: string[][]; notChecked: string[] };
  showsDates: boolean;
  /** Times are shown with this offset east of UTC, and end with this suffix. */
  zone: { minutes: number; suffix: string };
  /** What was left out of the page. */
  notices: string[];
  omitted: [from: number, to: number][];
  findings: PageFinding[];
  lanes: Lane[];
  /** In order of time. */
  messages: PageMessage[];
  traffic: number[];
  maxDelayMs: number[];
  actions: { action: string; count: number; p50Ms: number | null; p99Ms: number | null; maxMs: number | null }[];
}
