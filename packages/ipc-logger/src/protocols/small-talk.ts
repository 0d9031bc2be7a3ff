import type { BuiltIn } from './decoder';

export const smallTalk: BuiltIn = {
  name: 'small-talk',
  keys: ['id'],
  decode(message) {
    const { id } = message;
    if (typeof id !== 'string') return undefined;
    if (id.endsWith('__smalltalk_state')) return { kind: 'event', name: '(handshake)' };
    if (!id.endsWith('__smalltalk')) return undefined;
    // After a reply, a turn without data ends the conversation.
    return { kind: 'turn', name: id.slice(0, -'__smalltalk'.length), id, weak: message.data === undefined };
  },
};
