import { type BuiltIn, hasOnly } from './decoder';

// The rest of pm2's messages have a `type`.
export const pm2: BuiltIn = {
  name: 'pm2',
  keys: ['node_version', 'pm2_version'],
  decode(message) {
    if (hasOnly(message, ['node_version'])) return { kind: 'event', name: 'pm2:node-version' };
    return message.online === true && 'pm2_version' in message ? { kind: 'event', name: 'pm2:online' } : undefined;
  },
};
