// The data that the command embeds in the page. Times are microseconds after `start`, and processes are indexes of
// `lanes`.

/** One process in the sequence diagram. */
export interface Lane {
  name: string;
  /** Its host and its run, if the logs have several. */
  origin?: string;
  parent?: number;
  /** Null if the logs begin after its start, or end before its exit. */
  born: number | null;
  ended: number | null;
  ending: string;
  hasDied: boolean;
  /** Null for a process that accepts no connections. */
  connections: number | null;
  blocks: [from: number, to: number][];
}

/** A measurement. */
export type Point = [time: number, value: number];

/** One signal of all processes over time. */
export interface Plot {
  title: string;
  /** A share of 1 is 100%. */
  unit: 'bytes' | 'ms' | 'share' | 'number';
  /** The lowest limit of any process. */
  limit?: number;
  series: { lane: number; points: Point[] }[];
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
  /** Negative if it began before the period of the report. */
  time: number;
  ongoing: boolean;
  /** As in "on 20 of 20 hosts". */
  spread?: string;
  /** The hosts, the run and the versions that have the fault. */
  scope: [label: string, text: string][];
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
  /** The label of the only run. */
  run?: string;
  /** The last line of `doctor`. */
  verdict: string;
  isAllClear: boolean;
  signals: { head: string[]; rows: string[][]; notChecked: string[] };
  hasPayloads: boolean;
  /** The actions that a launcher broadcasts by itself. */
  notifications: string[];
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
  plots: Plot[];
  /** When a worker was forked to replace another. */
  restarts: { time: number; lane: number }[];
  traffic: number[];
  maxDelayMs: number[];
  /** It may be more than `actions` has. */
  actionCount: number;
  actions: { action: string; count: number; p50Ms: number | null; p99Ms: number | null; maxMs: number | null }[];
}
