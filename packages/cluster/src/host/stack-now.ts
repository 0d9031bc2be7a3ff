// Takes the stack in the middle of blocking code, so it must have no side effect and run no application code.
import { type Frame, builtin, parseStack } from '@ipc-trace/ipc-logger';
import { withStackFormatter } from './call-stack';
import { attempt } from './wrap';

const GROUPS = ['$1', '$2', '$3', '$4', '$5', '$6', '$7', '$8', '$9'] as const;

type Formatter = typeof Error.prepareStackTrace;

const plainFormatter: Formatter = (_, sites) => sites.map((site) => `    at ${String(site)}`).join('\n');

function stackBy(formatter: Formatter | undefined): string {
  return withStackFormatter(formatter, 60, () => String(new Error().stack));
}

/** `RegExp.$1` and the related properties cannot be set, so a match with the same result restores them. */
function keepingLastMatch<Result>(action: () => Result): Result | undefined {
  const { input, lastMatch, leftContext } = RegExp;
  const groups = GROUPS.map((name) => RegExp[name]);
  const result = attempt(action);
  const captures = groups
    .slice(0, groups.findLastIndex(Boolean) + 1)
    .map((text) => `(?=[^]{${Math.max(0, input.indexOf(text))}}([^]{${text.length}}))`);
  const again = new RegExp(`(?<=^${captures.join('')}[^]{${leftContext.length}})[^]{${lastMatch.length}}`, 'y');
  again.lastIndex = leftContext.length;
  again.exec(input);
  return result;
}

function usesSourceMapSupport(): boolean {
  const formatter: unknown = Error.prepareStackTrace;
  return typeof formatter === 'function' && Function.prototype.toString.call(formatter).includes('wrapCallSite');
}

/** The stack has source lines if Node maps them, as for tsx, or if source-map-support does, as for ts-node. */
export function stackNow(): string {
  const formatter: unknown = Error.prepareStackTrace;
  const isMapping = usesSourceMapSupport();
  const mapped =
    isMapping || process.sourceMapsEnabled
      ? keepingLastMatch(() => stackBy(isMapping ? (formatter as Formatter) : undefined))
      : undefined;
  return mapped ?? stackBy(plainFormatter);
}

const CALLER = '(callback) => callback()';

/**
 * Maps a position in running code to its source. Both kinds of source map support apply only to stack traces, so this
 * takes a stack from a function that claims to be at that position.
 */
export function sourceFrameOf(frame: Frame): Frame {
  if (!process.sourceMapsEnabled && !usesSourceMapSupport()) return frame;
  const caller = builtin('node:vm').runInThisContext(CALLER, {
    filename: frame.file,
    lineOffset: frame.line - 1,
    columnOffset: frame.column - 1 - CALLER.lastIndexOf('callback'),
  }) as (callback: typeof stackNow) => string;
  // The frames above the caller are those of `stackNow`, which are all in the tracer's own files.
  const own = new Set(parseStack(stackNow()).map(({ file }) => file));
  const source = parseStack(caller(stackNow)).find(({ file }) => !own.has(file));
  return { ...frame, ...source, function: frame.function };
}
