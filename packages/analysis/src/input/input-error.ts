/** An error in the user's input. Its message says what to do. */
export class InputError extends Error {}

/** A file in an unsupported format. The other files in its archive are still read. */
export class UnsupportedFileError extends InputError {}

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied. Only the user who runs the service can read its trace file',
  EISDIR: 'it is a folder',
  Z_DATA_ERROR: 'its gzip data is damaged',
  Z_BUF_ERROR: 'its gzip data is cut off',
};

export function unreadable(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot read ${file}: ${REASONS[code] ?? message}`);
}
