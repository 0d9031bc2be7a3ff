/** `*` matches any text. This uses no regular expression, so no pattern can cause catastrophic backtracking. */
function matches(parts: readonly string[], text: string): boolean {
  const first = parts[0] ?? '';
  if (parts.length === 1) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of parts.slice(1, -1)) {
    const found = text.indexOf(part, position);
    if (found === -1) return false;
    position = found + part.length;
  }
  return text.slice(position).endsWith(parts.at(-1) ?? '');
}

export function globMatcher(pattern: string): (text: string) => boolean {
  const parts = pattern.split('*');
  return (text) => matches(parts, text);
}

/**
 * Case-insensitive patterns such as `order:*` and `-heartbeat`. If there are only exclusions, everything else passes.
 */
export function actionFilter(patterns: readonly string[]): (action: string) => boolean {
  if (patterns.length === 0) return () => true;
  const split = (pattern: string): string[] => pattern.toLowerCase().split('*');
  const wanted = patterns.filter((pattern) => !pattern.startsWith('-')).map(split);
  const unwanted = patterns.filter((pattern) => pattern.startsWith('-')).map((pattern) => split(pattern.slice(1)));
  return (action) => {
    const text = action.toLowerCase();
    if (unwanted.some((parts) => matches(parts, text))) return false;
    return wanted.length === 0 || wanted.some((parts) => matches(parts, text));
  };
}
