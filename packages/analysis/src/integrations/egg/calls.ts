// Egg's two kinds of calls: the runs of scheduled tasks, and those of cluster-client from a worker to the agent.
import { CLUSTER_CLIENT, EGG_SCHEDULE } from '@ipc-trace/ipc-logger';
import { withCommand } from '../../formatting/advice';
import { type Link, type Process, roleOf } from '../../trace/model';

const LEADER_ADVICE =
  'The real client runs in the agent. See in egg-agent.log what that method waits for, often a server that does not answer.';

/** Why a call of cluster-client has no reply, and what to do. */
export const CLUSTER_CLIENT_FAILURES = {
  leader: ['The calls go to the leader of cluster-client', LEADER_ADVICE],
  unready: [
    'The follower of cluster-client has not connected to its leader',
    "The real client in the agent has failed, or never became ready. Look for [ClusterClient] in the agent's standard error and in egg-agent.log.",
  ],
  timeout: ["The caller gave up at cluster-client's responseTimeout", LEADER_ADVICE],
  closed: [
    "cluster-client's connection failed first",
    withCommand('See whether the agent ended, or closed its client, with:', 'read'),
  ],
} as const;

/** A task's run is the master's call of a worker. The agent's message only triggers it, perhaps for several workers. */
export function isTaskTrigger(protocol: string, { from }: Link): boolean {
  return protocol === EGG_SCHEDULE && roleOf(from) !== 'master';
}

/** A missing reply line proves nothing here: tasks have their own rules, and cluster-client's callers log each failure. */
export function reportsOwnFailures(protocol: string): boolean {
  return protocol === EGG_SCHEDULE || protocol === CLUSTER_CLIENT;
}

/** Its calls go over a socket between two processes that share no IPC channel. */
export function hasOwnSocket(protocol: string): boolean {
  return protocol === CLUSTER_CLIENT;
}

/** A call of cluster-client is named `<client>.<method>`. */
export function clientOf(callName: string): string {
  return callName.split('.', 1)[0] as string;
}

export function openClientCallState(caller: Process, callName: string): 'unready' | 'leader' {
  const followers = caller.heartbeats.last?.fields.followers ?? [];
  return followers.some(({ client }) => callName.startsWith(`${client}.`)) ? 'unready' : 'leader';
}
