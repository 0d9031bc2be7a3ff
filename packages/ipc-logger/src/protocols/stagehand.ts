import { type BuiltIn, answer, idAt, requestOrEvent, textAt } from './decoder';

export const stagehand: BuiltIn = {
  name: 'stagehand',
  keys: ['--stagehand-command', '--stagehand-response'],
  decode(message) {
    const id = idAt(message, '--stagehand-command');
    if (id === undefined) return answer(idAt(message, '--stagehand-response'), message.error);
    const command = textAt(message, 'name');
    // A callback is called by its number.
    return requestOrEvent(command === 'call' ? (textAt(message, 'args', 0) ?? '(callback)') : command, id);
  },
};
