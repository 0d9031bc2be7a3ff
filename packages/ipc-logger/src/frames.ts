// Stack frames as the fields of an event: `at1`, `at2` and so on, each `function@file:line:column`.
import { types } from './builtin';
import type { ValuesOf } from './events/field-types';
import type { FRAMES } from './events/shared-fields';
import { isProxy, ownValue } from './safe-read';

const MAX_FRAMES = 5;
/** The number of library frames that are kept above the application's top frame. */
const MAX_LIBRARY_FRAMES = 2;
const MAX_FILE = 200;
const STACK_LINE = /^ {4}at (?:async )?(?:(.{1,200}?) \()?([^\n]+?):(\d+):(\d+)\)?$/;
/** For a syntax error, the file is named above the message and is not in any frame. */
const UNPARSED_FILE = /^((?:file:|[A-Z]:)?[/\\][^\n]+):(\d+)\n/;
// Since Node 21, `stack` is an accessor that V8 defines.
const stackGetter = process.version.startsWith('v20.')
  ? undefined
  : Object.getOwnPropertyDescriptor(new Error(), 'stack')?.get;

/** One frame of a stack trace. */
export interface Frame {
  function: string;
  file: string;
  line: number;
  column: number;
  /** The line is in compiled code, because no source map was available. */
  compiled?: true;
}

/** A stack as the fields of an event. */
export type FrameFields = Partial<ValuesOf<typeof FRAMES>>;

export function isOwnCode({ file }: Pick<Frame, 'file'>): boolean {
  return !/[/\\]node_modules[/\\]|^node:/.test(file);
}

/** The top frame in the application's own code, or else the top one. */
export function locationIn(frames: readonly Frame[]): Frame | undefined {
  return frames.find(isOwnCode) ?? frames[0];
}

/** An ES module's file is a URL, and the first release logged it with its escapes. */
function pathOf(file: string): string {
  const isUrl = file.startsWith('file://');
  const path = isUrl ? file.slice('file://'.length).replace(/\?.*/, '') : file;
  const escapes = isUrl ? /(?:%[0-9A-F]{2})+/g : /(?:%[89A-F][0-9A-F]){2,}/g;
  return path.replace(escapes, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}

/** `file` is a path or a file URL. */
export function frameOf(name: string | undefined, file: string, line: unknown, column: unknown): Frame {
  return {
    function: name?.replace(/ \[as .*/, '').slice(0, 60) || '<anonymous>',
    file: pathOf(file),
    line: Number(line),
    column: Number(column),
  };
}

/** The frames at the end of a stack's text. */
export function parseStack(stack: string): Frame[] {
  const lines = stack.slice(-20_000).split('\n');
  // A `data:` URL holds the source, and an `eval` has no file.
  return lines.slice(lines.findLastIndex((line) => !line.startsWith('    at ')) + 1).flatMap((text) => {
    const [, name, file, line, column] = (text.length < 1000 && STACK_LINE.exec(text)) || [];
    return file === undefined || /^data:|eval at |^<anonymous>$/.test(file) ? [] : frameOf(name, file, line, column);
  });
}

/**
 * The frames of an error. Its message may quote a secret, even in the form of a frame, so the message is removed first.
 */
export function framesOf(error: unknown): Frame[] {
  if (isProxy(error) || !types.isNativeError(error)) return [];
  const property = Object.getOwnPropertyDescriptor(error, 'stack');
  const stack: unknown = property?.get && property.get === stackGetter ? error.stack : property?.value;
  if (typeof stack !== 'string') return [];
  const message = ownValue(error, 'message');
  const messageAt = typeof message === 'string' && message.includes('\n') ? stack.indexOf(message) : -1;
  const frames = parseStack(messageAt === -1 ? stack : stack.slice(messageAt + (message as string).length));
  const [, file, line] = (error instanceof SyntaxError && UNPARSED_FILE.exec(stack)) || [];
  return file === undefined ? frames : [frameOf('<parsing>', file, line, 1), ...frames];
}

/** The top frame of the application's own code, with a few around it. The tracer's and Node's own are left out. */
export function frameFields(frames: readonly Frame[], tracerFile: string | undefined): FrameFields {
  const tracerFiles = [tracerFile, tracerFile?.replace(/api\.js$/, 'register.js')];
  const outside = frames.filter(({ file }) => !tracerFiles.includes(file) && !file.startsWith('node:'));
  const own = Math.max(0, outside.findIndex(isOwnCode));
  const chosen = [...outside.slice(0, Math.min(own, MAX_LIBRARY_FRAMES)), ...outside.slice(own)].slice(0, MAX_FRAMES);
  return Object.fromEntries(
    chosen.map((frame, index) => [
      `at${index + 1}`,
      `${frame.function.replaceAll('@', '')}@${frame.file.slice(-MAX_FILE)}:${frame.line}:${frame.column}`,
    ]),
  );
}

export function parseFrameFields({ at1, at2, at3, at4, at5, compiled }: FrameFields): Frame[] {
  const frames = [at1, at2, at3, at4, at5].flatMap((text = '') => {
    const [, name, file, line, column] = /^([^@]*)@(.+):(\d+):(\d+)$/.exec(text) ?? [];
    return file === undefined ? [] : frameOf(name, file, line, column);
  });
  const location = locationIn(frames);
  if (location && compiled) location.compiled = true;
  return frames;
}
