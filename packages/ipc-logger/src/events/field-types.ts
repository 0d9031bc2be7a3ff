// The types of event fields: how each is written, and how it is parsed.

/** Converts one field between its value and its text in a line. */
export interface FieldType<Value> {
  /** For the manual. */
  unit: string;
  /** `text` is undefined for a field that the line lacks. */
  parse(text: string | undefined): Value;
  /** Undefined leaves the field out. */
  format(value: Value): string | undefined;
  /** A list may be truncated to this length, at the end of an entry. */
  maxListLength?: number;
}

/** The fields of an event or a list entry, by name. */
export type FieldTypes = Record<string, FieldType<unknown>>;
/** The parsed values of such fields. */
export type ValuesOf<Types> = { [Name in keyof Types]: Types[Name] extends FieldType<infer Value> ? Value : never };

/** Node's own events have null for a code or a signal that does not apply. */
type Absent = undefined | null;

export const text: FieldType<string | undefined> = { unit: 'text', parse: (given) => given, format: String };

/** `missing` is the value for a line without the field. */
function numeric<Missing>(unit: string, missing: Missing, precision = 1): FieldType<number | Missing> {
  return {
    unit,
    parse: (given) => (given && Number.isFinite(Number(given)) ? Number(given) : missing),
    format: (value) => String(typeof value === 'number' ? Math.round(value * precision) / precision : value),
  };
}

export const count = numeric('number', 0);
export const ms = numeric('ms', 0);
export const bytes = numeric('bytes', 0);
export const optionalCount = numeric('number', undefined);
export const optionalMs = numeric('ms', undefined);
export const optionalBytes = numeric('bytes', undefined);
/** A number with three decimals, such as a share from 0 to 1. */
export const decimal = numeric('decimal', undefined, 1000);
export const exitCode = numeric<Absent>('number', undefined);

/** True if the field is present. */
export const flag: FieldType<boolean> = {
  unit: '1',
  parse: (given) => given !== undefined,
  format: (value) => (value ? '1' : undefined),
};

export const boolean: FieldType<boolean> = { unit: 'boolean', parse: (given) => given === 'true', format: String };

/** The numbers that are the same on Linux and macOS. */
const SIGNAL_NAMES: Record<string, string | undefined> = {
  1: 'SIGHUP',
  2: 'SIGINT',
  3: 'SIGQUIT',
  4: 'SIGILL',
  6: 'SIGABRT',
  9: 'SIGKILL',
  11: 'SIGSEGV',
  15: 'SIGTERM',
};

/**
 * A signal, or another stop request such as `disconnect`. The first release wrote a signal's number if it was given
 * one.
 */
export const signal: FieldType<string | Absent> = {
  unit: 'signal',
  parse: (given) =>
    given === 'null' ? undefined : given && (/^\d+$/.test(given) ? (SIGNAL_NAMES[given] ?? given) : given),
  format: String,
};

/** A list has no escapes. Only the last cell of an entry may hold a colon. */
function cellText(text: string | undefined, isLast: boolean): string {
  return (text ?? '').replace(isLast ? /,/g : /[,:]/g, ';');
}

/** As in `12,13`. */
export function list<Value>(item: FieldType<Value>, maxListLength = 330): FieldType<Value[]> {
  return {
    unit: `list of ${item.unit}`,
    maxListLength,
    parse: (given) => (given ? given.split(',').map((each) => item.parse(each || undefined)) : []),
    format: (values) =>
      values.map((value) => cellText(value === undefined ? '' : item.format(value), true)).join() || undefined,
  };
}

/** As in `12:app`. */
export function entry<Types extends FieldTypes>(columns: Types): FieldType<ValuesOf<Types>> {
  const types = Object.entries(columns);
  const last = types.length - 1;
  return {
    unit: types.map(([name]) => name).join(':'),
    parse(given = '') {
      const cells = given.split(':');
      const values: Record<string, unknown> = {};
      types.forEach(([name, type], index) => {
        values[name] = type.parse((index === last ? cells.slice(last).join(':') : cells[index]) || undefined);
      });
      return values as ValuesOf<Types>;
    },
    format(values) {
      const cells = types.map(([name, type]) => (values[name] === undefined ? undefined : type.format(values[name])));
      return cells
        .map((cell, index) => cellText(cell, index === last))
        .join(':')
        .replace(/:+$/, '');
    },
  };
}

/** Text that an entry always has. */
export const name: FieldType<string> = { unit: 'text', parse: (given) => given ?? '', format: (value) => value };
