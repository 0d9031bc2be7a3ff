/** Something wrong with what the user gave, in words that say what to do. */
export class InputError extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied. Only the user who runs the service can read its trace file',
  EISDIR: 'it is a folder',
  Z_DATA_ERROR: 'its gzip data is damaged',
};

export function unreadable(file: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot read ${file}: ${REASONS[code] ?? message}`);
}
