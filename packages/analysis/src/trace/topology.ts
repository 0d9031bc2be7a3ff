import { type IpcLine, detached } from '@ipc-trace/ipc-logger';
import { appended } from '../collections';
import { type Channel, type HeartbeatSeries, type Link, type Process, type TraceEvent, linkFrom } from './model';

/** A channel as one of its ends sees it. */
export interface End {
  writerId: string | undefined;
  writerName: string;
  writer: Process;
  outgoing: Link;
  incoming: Link;
}

/** In the id of a channel to a process that is known by its pid alone. */
const BY_PID = '.pid-';
const NONE_SKIPPED = { sent: 0, received: 0 };

/** The processes and channels, as derived from the ids on each line. */
export class Topology {
  readonly processes: Process[] = [];
  readonly channels: Channel[] = [];
  readonly links: Link[] = [];
  readonly #processes = new Map<string, Process>();
  readonly #channels = new Map<string, Channel>();
  readonly #ends = new Map<string, End[]>();
  readonly #byPid = new Map<string, Process>();
  readonly #selfNamed = new Set<Process>();
  readonly #parents = new Set<Process>();
  readonly #newHeartbeats: (process: Process) => HeartbeatSeries;

  constructor(newHeartbeats: (process: Process) => HeartbeatSeries) {
    this.#newHeartbeats = newHeartbeats;
  }

  /** A peer that was blocked before the logs began has no line of its own, and is known only from a heartbeat. */
  addPeers({ writer, fields }: TraceEvent<'alive'>, side: 'parent' | 'children'): void {
    const roles = fields.roles.flatMap(({ role, count }) =>
      Array<string>(Math.min(count, fields.took.length)).fill(role),
    );
    for (const [index, role] of roles.entries()) {
      const pid = fields.took[index]?.pid;
      const isParent = role === 'master' || role === 'parent';
      const known = isParent ? writer.channel : this.#byPid.get(`${writer.run} ${pid}`)?.channel;
      if (pid === undefined || known || isParent !== (side === 'parent')) continue;
      const line = { writer: writer.name, writerId: writer.id, peerId: pid, fields: {} };
      if (isParent) this.endOf({ ...line, peer: role, channel: writer.branch });
      else this.endOf({ ...line, peer: `${role}#${pid.replace(/^\d+t/, '')}`, channel: writer.branch + BY_PID + pid });
    }
  }

  /** The writer of a line that is about the process alone. Its `ch` is the writer's own branch. */
  writerOf(line: IpcLine): Process {
    return this.#name(this.#process(line.channel ?? '', line.writerId ?? line.writer), line.writer, true);
  }

  endOf(line: IpcLine): End {
    const key = line.channel ?? `${line.writer} ${line.peer}`;
    const ends = this.#ends.get(key);
    for (const end of ends ?? []) if (end.writerId === line.writerId && end.writerName === line.writer) return end;
    const end = this.#newEnd(line);
    this.#ends.set(ends ? key : detached(key), appended(ends ?? [], end));
    return end;
  }

  /** The link of a `via` field, if any line has named its channel. */
  linkOf(channelId: string, fromId: string): Link | undefined {
    const channel = this.#channels.get(channelId);
    return channel && (channel.parent.id === fromId ? channel.down : channel.up);
  }

  finish(): void {
    for (const index of [this.#processes, this.#ends, this.#byPid, this.#selfNamed, this.#parents]) index.clear();
  }

  #newEnd(line: IpcLine): End {
    const peerName = line.peer ?? '';
    const writerId = line.writerId ?? line.writer;
    const peerId = line.peerId ?? peerName;
    // A port connects the same two threads as the channel that carried it.
    const branch = (line.channel ?? '').replace(/\.p\d+-.*/, '');
    // Earlier releases also gave such ids to forks, which are numbered in base 36. Only a thread has it in its pid too.
    const suffix = /\.(t\d+)$/.exec(branch)?.[1];
    const thread = suffix && [writerId, peerId].some((id) => id.endsWith(suffix)) ? suffix : undefined;
    const isChild = thread
      ? writerId.endsWith(thread)
      : peerId !== 'none' && (peerName === 'parent' || (peerName === 'master' && line.writer !== 'parent'));
    const parentBranch = branch.includes('.') ? branch.slice(0, branch.lastIndexOf('.')) : branch;
    const writer = this.#name(this.#process(isChild ? branch : parentBranch, writerId), line.writer, true);
    const peer = this.#name(this.#process(isChild ? parentBranch : branch, peerId), peerName, false);
    const [parent, child] = isChild ? [peer, writer] : [writer, peer];
    this.#parents.add(parent);
    const channel = this.#channel(line.channel ?? `${parent.id} ${child.id}`, parent, child);
    const isMain = branch === (line.channel ?? '');
    if (isMain && (!child.channel || child.channel.id.includes(BY_PID))) child.channel = channel;
    const outgoing = linkFrom(channel, writer);
    return {
      writerId: line.writerId && writer.id,
      writerName: writer.name === line.writer ? writer.name : detached(line.writer),
      writer,
      outgoing,
      incoming: outgoing === channel.up ? channel.down : channel.up,
    };
  }

  #process(branch: string, id: string): Process {
    const known = this.#processes.get(`${branch} ${id}`);
    if (known) return known;
    const key = detached(`${branch} ${id}`);
    const [ownBranch, ownId] = [key.slice(0, branch.length), key.slice(branch.length + 1)];
    const run = ownBranch.split('.', 1)[0] as string;
    const samePid = this.#byPid.get(`${run} ${ownId}`);
    // A pid may be used again, so two branches are two processes.
    const isSame = samePid !== undefined && (samePid.branch === undefined || branch.includes(BY_PID));
    const process = isSame ? samePid : this.#newProcess(run, ownId);
    if (!branch.includes(BY_PID)) process.branch = ownBranch;
    this.#processes.set(key, process);
    this.#byPid.set(`${run} ${ownId}`, process);
    return process;
  }

  #newProcess(run: string, id: string): Process {
    const process = {
      index: this.processes.length,
      name: '',
      id,
      run,
      branch: undefined,
      events: [],
      heartbeats: undefined,
      introduction: undefined,
      channel: undefined,
      firstTime: Infinity,
      lastTime: 0,
      lastPosition: 0,
      files: [],
    } as Partial<Process> as Process;
    process.heartbeats = this.#newHeartbeats(process);
    this.processes.push(process);
    return process;
  }

  /**
   * A process's own name is preferred. But it calls itself `master` only after it has forked a worker, and `server` only
   * until it has forked anything.
   */
  #name(process: Process, name: string, isOwn: boolean): Process {
    const isBetter =
      name === 'master' ||
      process.name === '' ||
      (process.name !== 'master' && (isOwn || (process.name === 'parent' && !this.#selfNamed.has(process))));
    const isOutdated = name.startsWith('server#') && this.#parents.has(process);
    if (isBetter && !isOutdated && process.name !== name) process.name = detached(name);
    if (isOwn) this.#selfNamed.add(process);
    return process;
  }

  #channel(id: string, parent: Process, child: Process): Channel {
    const known = this.#channels.get(id);
    if (known) return known;
    const channel = { id: detached(id), parent, child, events: [] } as Partial<Channel> as Channel;
    const link = (from: Process, to: Process): Link => {
      const created = {
        index: this.links.length,
        channel,
        from,
        to,
        lostFrom: Infinity,
        lossProof: undefined,
        skipped: NONE_SKIPPED,
      };
      this.links.push(created);
      return created;
    };
    channel.down = link(parent, child);
    channel.up = link(child, parent);
    this.#channels.set(channel.id, channel);
    this.channels.push(channel);
    return channel;
  }
}
