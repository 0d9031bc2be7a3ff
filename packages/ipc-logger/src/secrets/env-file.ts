// Reads a `.env` file as dotenv does. Node's `util.parseEnv` differs from it, and loading dotenv itself in a traced
// process would fail in a bundle and be reported by `node --watch`.

/** Matches up to the value. White space may span lines. */
const ASSIGNMENT = /^[^\S\n]*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)/gm;
const OPENING_QUOTE = /\s*(["'`])/y;
/** After a closing quote, a line may have only a comment. */
const LINE_END = /[^\S\n]*(?:#.*)?$/my;
const UNQUOTED = /[^#\n]*/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Where a quoted value that starts at `start` ends. It may close at any escaped quote, or at the first other one. */
function quotedEnd(text: string, start: number): number | undefined {
  const [opening, quote] = matchAt(OPENING_QUOTE, text, start) ?? [];
  if (!opening || !quote) return undefined;
  let end: number | undefined;
  for (let at = text.indexOf(quote, start + opening.length); at !== -1; at = text.indexOf(quote, at + 1)) {
    if (matchAt(LINE_END, text, at + 1)) end = at + 1;
    if (text[at - 1] !== '\\') break;
  }
  return end;
}

function unquote(raw: string): string {
  const quote = raw.charAt(0);
  const isQuoted = raw.length > 1 && '"\'`'.includes(quote) && raw.endsWith(quote);
  const value = isQuoted ? raw.slice(1, -1) : raw;
  return quote === '"' ? value.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : value;
}

/** If a name comes twice, its last value counts. */
export function parseEnvFile(content: string): Record<string, string> {
  const text = content.replace(/\r\n?/g, '\n');
  const variables: Record<string, string> = Object.create(null);
  for (let index = 0, match; (match = matchAt(ASSIGNMENT, text, index));) {
    const start = match.index + match[0].length;
    index = quotedEnd(text, start) ?? start + (matchAt(UNQUOTED, text, start)?.[0].length ?? 0);
    variables[match[1] as string] = unquote(text.slice(start, index).trim());
  }
  return variables;
}
