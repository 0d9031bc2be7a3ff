/** Loads a built-in module. An ES module bundle has no `require`, and Node 21 to 22.2 have no `getBuiltinModule`. */
export const builtin: typeof process.getBuiltinModule = process.getBuiltinModule ?? ((id: string) => require(id));

/** What the preload saves at the start of a process, until that process loads the tracer. */
export interface Dormant {
  taken: Record<string, object | undefined>;
  env: Readonly<NodeJS.ProcessEnv>;
  directory: string | undefined;
  /** The object on which to wrap each method of `process`. The preload of an older copy of the package has none. */
  hookPoints?: Record<string, object | undefined>;
  /** Called once the tracer has loaded. */
  end(): void;
}

export const DORMANT_KEY: symbol = Symbol.for('ipc-trace.dormant');
export const dormant = Reflect.get(globalThis, DORMANT_KEY) as Dormant | undefined;
export const takenEarly: Dormant['taken'] = dormant?.taken ?? {};

/** Test tools replace built-ins, so the values that the preload captured take precedence. */
export function earliest<Values extends object>(name: string, values: Values): Values {
  return (takenEarly[name] = { ...values, ...takenEarly[name] });
}

export const types: typeof import('node:util').types = earliest('types', builtin('node:util').types);
export const { parse: parseJson, stringify: stringifyJson } = earliest('json', {
  parse: JSON.parse,
  stringify: JSON.stringify,
});
