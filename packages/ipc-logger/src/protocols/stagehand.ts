import { at } from '../safe-read';
import { type Decoder, answer, idAt, requestOrEvent, textAt } from './decoder';

export const stagehand: Decoder = {
  name: 'stagehand',
  keys: ['--stagehand-command', '--stagehand-response'],
  decode(message) {
    const id = idAt(message, '--stagehand-command');
    if (id === undefined) return answer(idAt(message, '--stagehand-response'), at(message, 'error'));
    const command = textAt(message, 'name');
    // A callback is called by its number.
    return requestOrEvent(command === 'call' ? (textAt(message, 'args', 0) ?? '(callback)') : command, id);
  },
};
