// Detects compiled files for which no source map was applied, and describes stack frames as event fields.
import {
  type Frame,
  type FrameFields,
  type GivenFields,
  errorDetails,
  errorName,
  frameFields,
  framesOf,
  isOwnCode,
  locationIn,
  parseFrameFields,
  withCauses,
} from '@ipc-trace/ipc-logger';
import { TRACER_FILE, entryAt, sep, textOf } from './builtins';
import { attempt } from './wrap';

const SCRIPT = /\.([cm]?)js$/;
const COMPILER_MARKS = /^(?:\/\/# sourceMappingURL=|Object\.defineProperty\(exports, "__esModule")/m;
const MAX_READ_BYTES = 1024 * 1024;
const MAX_FOLDERS = 5;
const MAX_KNOWN = 200;

const known = new Map<string, boolean>();

/** The source may be next to the file, or at the same path with the output directory removed or replaced by `src`. */
function likelySources(file: string): string[] {
  const steps = file.replace(SCRIPT, '.$1ts').split(sep);
  const folders = [...steps.keys()].slice(1, -1).slice(-MAX_FOLDERS);
  const moved = folders.flatMap((index) => [steps.toSpliced(index, 1), steps.with(index, 'src')]);
  return [steps, ...moved].map((each) => each.join(sep));
}

function looksCompiled(file: string): boolean {
  if (!SCRIPT.test(file)) return false;
  if ([`${file}.map`, ...likelySources(file)].some((each) => attempt(() => entryAt(each)))) return true;
  return Number(entryAt(file)?.size) < MAX_READ_BYTES && COMPILER_MARKS.test(textOf(file) ?? '');
}

function isCompiled(file: string): boolean {
  if (!known.has(file) && known.size < MAX_KNOWN) known.set(file, attempt(() => looksCompiled(file)) === true);
  return known.get(file) === true;
}

/** The class or code of a thrown value, its safe details and its top stack frames. */
export function errorFields(thrown: unknown): GivenFields<'uncaught'> {
  // Egg 4 wraps the error of a file that it loads, and only the inner stack has that file.
  const hasOwnFrame = (error: object): boolean =>
    framesOf(error).some((frame) => frame.file !== TRACER_FILE && isOwnCode(frame));
  const located = withCauses(thrown).find(hasOwnFrame) ?? thrown;
  const causeCode = located === thrown ? undefined : errorName(located);
  const details = errorDetails(thrown);
  return {
    error: errorName(thrown),
    ...details,
    causeCode: details.causeCode ?? causeCode,
    ...locatedFields(framesOf(located), TRACER_FILE),
  };
}

export function locatedFields(frames: readonly Frame[], tracerFile: string | undefined): FrameFields {
  const fields = frameFields(frames, tracerFile);
  const location = locationIn(parseFrameFields(fields));
  return { ...fields, compiled: location && isCompiled(location.file) };
}
