import { type GivenFields, parseJson } from '@ipc-trace/ipc-logger';
import { dirname, join } from '../host/builtins';
import type { System } from '../host/system';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

const MAX_BYTES = 2 ** 20;
const NAME = /^[\w@][\w./-]{0,99}$/;
const VERSION = /^\w[\w.+-]{0,63}$/;

type PackageFields = Pick<GivenFields<'attach'>, 'package' | 'version'>;

function readPackage(system: System, file: string): PackageFields | undefined {
  // A pipe or a device has the size 0, and reading it could block.
  const size = system.fileSize(file);
  if (size === 0 || size > MAX_BYTES) return undefined;
  const { name, version } = parseJson(system.readFile(file)?.trim() ?? '{}') as Record<string, unknown>;
  const valid = (value: unknown, pattern: RegExp): string | undefined =>
    typeof value === 'string' && pattern.test(value) ? value : undefined;
  const fields = { package: valid(name, NAME), version: valid(version, VERSION) };
  return (fields.package ?? fields.version) ? fields : undefined;
}

/** The nearest package.json with a name or a version. One in a build folder often has only a `type`. */
function findPackage(system: System, path: string): PackageFields | undefined {
  const found = attempt(() => readPackage(system, join(path, 'package.json')));
  return found ?? (dirname(path) === path ? undefined : findPackage(system, dirname(path)));
}

/** Reports the name and the version of the application. They are read once, since a deploy may replace the file. */
export const packageInfoMonitor = defineMonitor('package-info', ({ system, state }) => {
  const { self } = state;
  let known: { path: string; fields: PackageFields | undefined } | undefined;

  function applicationPath(): string | undefined {
    const program = state.program ?? self.launch?.program;
    if (program !== undefined) return program;
    // A launcher without a program runs several apps, and a helper belongs to the app of its parent.
    if (state.launcher !== undefined || /^(?:child|thread)#/.test(self.name)) return undefined;
    const script = self.launch?.script ?? system.process.argv[1];
    return script === undefined || /[\\/]node_modules[\\/]/.test(script) ? self.directory : script;
  }

  function fields(): PackageFields {
    const path = applicationPath();
    if (path === undefined) return {};
    if (known?.path !== path) known = { path, fields: findPackage(system, path) };
    return known.fields ?? {};
  }

  return { introduction: fields, heartbeat: fields };
});
