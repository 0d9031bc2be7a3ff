// Checks what Node's permission model allows this process.

interface Permissions {
  has(scope: string, reference?: string): boolean;
}

const permissions = (process as { permission?: Permissions }).permission;

function isGranted(scope: string, path?: string): boolean {
  return permissions === undefined || (path === undefined ? permissions.has(scope) : permissions.has(scope, path));
}

/** Node aborts the process if a thread connects to the inspector without permission. */
export function mayTakeStacks(): boolean {
  return isGranted('inspector') && isGranted('worker');
}

export function mayRead(path: string): boolean {
  return isGranted('fs.read', path);
}
