// Reduces a V8 profile to its top functions. Nothing else of it is kept.
import type { HeapProfiler, Profiler, Runtime } from 'node:inspector';
import { type Frame, type GivenFields, frameOf, isOwnCode } from '@ipc-trace/ipc-logger';
import { TRACER_FILE } from './builtins';
import { locatedFields } from './compiled';
import { sourceFrameOf } from './stack-now';

const MAX_FUNCTIONS = 3;
const MIN_SHARE = 0.05;
/** Stacks replace a profile whose top function has this share only if there are enough of them. */
const MIN_EXPLAINING_SHARE = 0.25;
const MIN_STACKS = 4;
const FILE = /^(?:file:|[A-Z]:)?[/\\]/;
const ANONYMOUS = '<anonymous>';

/** The top functions of a profile with their shares, as the fields of an event. A heap profile has `bytes` too. */
export type FunctionShares = Omit<GivenFields<'profile'>, 'kind' | 'ms'>;

/** A node of a profile's call tree, with its own samples or bytes. */
interface CallNode {
  callFrame: Runtime.CallFrame;
  amount: number;
  children: CallNode[];
}

/** Undefined for code without a file, and for that of Node and of the tracer. */
function frameOfCall({ functionName, url, lineNumber, columnNumber }: Runtime.CallFrame): Frame | undefined {
  const frame = FILE.test(url) ? frameOf(functionName, url, lineNumber + 1, columnNumber + 1) : undefined;
  return frame?.file === TRACER_FILE ? undefined : frame;
}

/** Work in a library or in an inline callback counts for the application's function that has called it. */
function ownerOf(frame: Frame | undefined, caller: Frame | undefined): Frame | undefined {
  if (!frame || !caller || !isOwnCode(caller)) return frame ?? caller;
  const isCallback = frame.function === ANONYMOUS && frame.file === caller.file && frame.line >= caller.line;
  return isCallback || !isOwnCode(frame) ? caller : frame;
}

function sharesOf(root: CallNode): FunctionShares & { total: number } {
  const amounts = new Map<string, { frame: Frame; amount: number }>();
  let total = 0;
  const pending: [CallNode, Frame | undefined][] = [[root, undefined]];
  for (const [{ callFrame, amount, children }, caller] of pending) {
    const frame = ownerOf(frameOfCall(callFrame), caller);
    for (const child of children) pending.push([child, frame]);
    total += amount;
    if (!frame) continue;
    const key = `${frame.file}:${frame.line}:${frame.column}`;
    amounts.set(key, { frame, amount: (amounts.get(key)?.amount ?? 0) + amount });
  }
  const top = [...amounts.values()]
    .filter(({ amount }) => amount > total * MIN_SHARE)
    .sort((a, b) => b.amount - a.amount)
    .slice(0, MAX_FUNCTIONS);
  const [first, second, third] = top.map(({ frame }) => {
    const { at1, compiled } = locatedFields([sourceFrameOf(frame)], TRACER_FILE);
    return { at: at1, compiled: compiled || undefined };
  });
  const shares = top.map(({ amount }) => amount / total);
  return { total, shares, at1: first?.at, at2: second?.at, at3: third?.at, compiled: first?.compiled };
}

export function sharesOfCpuProfile({ nodes }: Profiler.Profile): FunctionShares {
  const byId = new Map<number, CallNode>();
  for (const { id, callFrame, hitCount = 0 } of nodes)
    byId.set(id, { callFrame, amount: callFrame.functionName === '(idle)' ? 0 : hitCount, children: [] });
  for (const { id, children = [] } of nodes)
    (byId.get(id) as CallNode).children = children.flatMap((child) => byId.get(child) ?? []);
  const { total: _, ...shares } = sharesOf(byId.values().next().value as CallNode);
  return shares;
}

export function sharesOfHeapProfile({ head }: HeapProfiler.SamplingHeapProfile): FunctionShares {
  function nodeOf({ callFrame, selfSize, children }: HeapProfiler.SamplingHeapProfileNode): CallNode {
    return { callFrame, amount: selfSize, children: children.map(nodeOf) };
  }
  const { total: bytes, ...shares } = sharesOf(nodeOf(head));
  return { ...shares, bytes };
}

/** A stack trace names a function with its receiver, as in `Timeout.render`. */
function ownerOfStack(stack: readonly Frame[]): Frame | undefined {
  return stack
    .filter(({ file }) => FILE.test(file) && file !== TRACER_FILE)
    .map((frame) => ({ ...frame, function: frame.function.slice(frame.function.lastIndexOf('.') + 1) }))
    .reduceRight<Frame | undefined>((caller, frame) => ownerOf(frame, caller), undefined);
}

/**
 * V8's profiler does not know the code of a loop that was optimized while it ran, if that was before the profile began.
 * It counts that time for the caller. So a function that is in most of the sampled stacks is preferred.
 */
export function correctedByStacks(shares: FunctionShares, stacks: readonly Frame[][]): FunctionShares {
  const owners = stacks.flatMap((stack) => ownerOfStack(stack) ?? []);
  const shareOf = (frame: Frame): number =>
    owners.filter((other) => other.function === frame.function && other.file === frame.file).length / stacks.length;
  const isExplained = (shares.shares?.[0] ?? 0) >= MIN_EXPLAINING_SHARE;
  const top = owners
    .sort((a, b) => shareOf(b) - shareOf(a))
    .find((frame) => shareOf(frame) > (isExplained ? 0.5 : MIN_EXPLAINING_SHARE));
  if (!top || (isExplained && (stacks.length < MIN_STACKS || shares.at1?.startsWith(`${top.function}@`))))
    return shares;
  return { ...locatedFields([top], TRACER_FILE), shares: [shareOf(top)] };
}
