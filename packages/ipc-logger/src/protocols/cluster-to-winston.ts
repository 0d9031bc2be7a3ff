import { type Decoder, textAt } from './decoder';

export const clusterToWinston: Decoder = {
  name: 'cluster-to-winston',
  keys: ['WorkerProcessLogMessage'],
  decode(message) {
    return { kind: 'event', name: textAt(message, 'level') ?? 'log' };
  },
};
