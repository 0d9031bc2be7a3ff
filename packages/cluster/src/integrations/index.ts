// All knowledge of Egg and pm2 is in the folders here.
import type { Scope } from '../hooks/scope';
import { EggMaster } from './egg/master';
import { EggWorker } from './egg/worker';
import type { Integrations } from './integration';
import { Pm2Daemon } from './pm2/daemon';

export { isEggNotification as isOptionalMessage } from './egg/notifications';

export function createIntegrations(scope: Scope): Integrations {
  const master = new EggMaster(scope);
  return {
    egg: {
      forks: (_, args) => master.forks(args),
      startsThread: () => master.startsThread(),
      watchWorker: (channel) => new EggWorker(scope, channel),
      remove: () => master.remove(),
    },
    pm2: new Pm2Daemon(scope),
  };
}
