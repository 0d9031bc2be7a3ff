/** A module of Node's. An ES module bundle has no `require`, and Node 21 to 22.2 have no `getBuiltinModule`. */
export const builtin: typeof process.getBuiltinModule = process.getBuiltinModule ?? ((id: string) => require(id));

// Taken now, because test tools replace them later.
export const types: typeof import('node:util').types = { ...builtin('node:util').types };
export const { parse: parseJson, stringify: stringifyJson } = JSON;
