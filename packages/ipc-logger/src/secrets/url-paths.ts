// Finds a token without a name in a URL, as in a password reset link or an API endpoint.
import { UUID, isRandomToken } from './randomness';
import { ACCESS_PATH_WORDS, DIGEST_PATH_WORDS } from './rules';

/** A segment of the path, the value of a parameter, or the fragment. */
const LONG_PART = /([/=#])([\w+%-]{16,}=*)(\.[\w.-]+)?/g;
const TEXT_BEFORE = /(?<=([^\s"'<>(]{0,200}))/y;
const MIN_BARE_TOKEN_LENGTH = 20;

const ACCESS_PATH = new RegExp(`(?<![a-z])(?:${ACCESS_PATH_WORDS.join('|')})`, 'i');
const DIGEST_PATH = new RegExp(`/(?:${DIGEST_PATH_WORDS.join('|')})s?$`, 'i');
/** A MongoDB id, a commit, a blockchain's hash or address, a ULID, and an id with its type in front. */
const PUBLIC_ID = /^(?:[\da-f]{24}|[\da-f]{40}|0x[\da-fA-F]+|0[\dA-HJKMNP-TV-Z]{25}|[a-z]{2,5}_[\da-zA-Z]{14,27})$/;
const FILE_EXTENSION = /\.[a-z][a-z\d]{1,4}$/;

/** `before` is the URL or the path up to the part. */
function isToken(part: string, before: string, isSegment: boolean): boolean {
  const isUuid = UUID.test(part);
  if (!isUuid && !isRandomToken(part)) return false;
  const isUrl = /(?<!file):\/\//.test(before);
  const path = before.replace(/^.*?:\/\/[^/]*/, '').replace(/[?#].*/, '');
  // Without a scheme it may be a file path, whose directories can have any name.
  const nearest = path
    .replace(/\/\d+$/, '')
    .split('/')
    .slice(isUrl ? -2 : -1);
  // After such a word even an id gives access.
  if (path.includes('/') && ACCESS_PATH.test(nearest.join('/'))) return true;
  const isPublic = isUuid || PUBLIC_ID.test(part) || DIGEST_PATH.test(path);
  return isUrl && isSegment && !isPublic && part.length >= MIN_BARE_TOKEN_LENGTH;
}

export function findPathTokens(text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  for (let match = LONG_PART.exec(text); match; match = LONG_PART.exec(text)) {
    const { 0: whole, 1: separator, 2: part = '', 3: rest = '', index } = match;
    if (FILE_EXTENSION.test(rest)) continue;
    TEXT_BEFORE.lastIndex = index;
    const before = TEXT_BEFORE.exec(text)?.[1]?.replaceAll('\\', '') ?? '';
    if (isToken(part, before, separator === '/')) spans.push([index + 1, index + whole.length]);
  }
  return spans;
}
