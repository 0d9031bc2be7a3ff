import { type BuiltIn, textAt } from './decoder';

export const clusterToWinston: BuiltIn = {
  name: 'cluster-to-winston',
  keys: ['WorkerProcessLogMessage'],
  decode(message) {
    return { kind: 'event', name: textAt(message, 'level') ?? 'log' };
  },
};
