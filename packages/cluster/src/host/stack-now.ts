// Takes the stack in the midst of whatever blocks, so it leaves no trace and runs no code of the application.
import { withStackFormatter } from './call-stack';
import { attempt } from './wrap';

const GROUPS = ['$1', '$2', '$3', '$4', '$5', '$6', '$7', '$8', '$9'] as const;

type Formatter = typeof Error.prepareStackTrace;

const plainFormatter: Formatter = (_, sites) => sites.map((site) => `    at ${String(site)}`).join('\n');

function stackBy(formatter: Formatter | undefined): string {
  return withStackFormatter(formatter, 60, () => String(new Error().stack));
}

/** `RegExp.$1` and its kin cannot be set, so they are put back by a match that gives the same. */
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

/** With the lines of the source where Node maps them, as for tsx, or source-map-support does, as for ts-node. */
export function stackNow(): string {
  const formatter: unknown = Error.prepareStackTrace;
  const isMapping =
    typeof formatter === 'function' && Function.prototype.toString.call(formatter).includes('wrapCallSite');
  const mapped =
    isMapping || process.sourceMapsEnabled
      ? keepingLastMatch(() => stackBy(isMapping ? (formatter as Formatter) : undefined))
      : undefined;
  return mapped ?? stackBy(plainFormatter);
}
