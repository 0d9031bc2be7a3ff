// Finds a token that stands as a segment of a URL's path, as in a link to reset a password or an API's endpoint.
import { UUID, isRandomToken } from './randomness';
import { ACCESS_PATH_WORDS, DIGEST_PATH_WORDS } from './rules';

const LONG_SEGMENT = /\/([\w=+%-]{16,})(\.[\w.-]+)?/g;
const MIN_BARE_TOKEN_LENGTH = 20;
const MAX_URL_LENGTH = 200;

const ACCESS_PATH = new RegExp(`(?<![a-z])(?:${ACCESS_PATH_WORDS.join('|')})`, 'i');
const DIGEST_PATH = new RegExp(`/(?:${DIGEST_PATH_WORDS.join('|')})s?$`, 'i');
/** A MongoDB id, a commit, a blockchain's hash or address, a ULID, and an id with its type in front. */
const PUBLIC_ID = /^(?:[\da-f]{24}|[\da-f]{40}|0x[\da-fA-F]+|0[\dA-HJKMNP-TV-Z]{25}|[a-z]{2,5}_[\da-zA-Z]{14,27})$/;
const FILE_EXTENSION = /\.[a-z][a-z\d]{1,4}$/;

/** `before` is the URL or the path up to the segment. */
function isToken(segment: string, before: string, isFileName: boolean): boolean {
  if (isFileName || !(UUID.test(segment) || isRandomToken(segment))) return false;
  const isUrl = /(?<!file):\/\//.test(before);
  const path = before.replace(/^.*?:\/\/[^/]*/, '');
  // After such a word even an id gives access.
  if (ACCESS_PATH.test(path.split('/').slice(-2).join('/'))) return true;
  const isPublic = UUID.test(segment) || PUBLIC_ID.test(segment) || DIGEST_PATH.test(path);
  return isUrl && !isPublic && segment.length >= MIN_BARE_TOKEN_LENGTH;
}

export function findPathTokens(text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  for (let match = LONG_SEGMENT.exec(text); match; match = LONG_SEGMENT.exec(text)) {
    const { 0: whole, 1: segment = '', 2: rest = '', index } = match;
    const before = /[^\s"'<>(]*$/.exec(text.slice(Math.max(0, index - MAX_URL_LENGTH), index))?.[0] ?? '';
    if (isToken(segment, before.replaceAll('\\', ''), FILE_EXTENSION.test(rest)))
      spans.push([index + 1, index + whole.length]);
  }
  return spans;
}
