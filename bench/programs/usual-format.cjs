// The baseline: stringify the whole message with a replacer, then cut it.
const { Server, Socket } = require('node:net');

exports.replacer = function replacer(key, value) {
  if (/password|secret|token/i.test(key)) return '<redacted>';
  if (value instanceof Socket) return '<Socket>';
  if (value instanceof Server) return '<Server>';
  if (Buffer.isBuffer(value)) return `<Buffer len=${value.length}>`;
  return typeof value === 'string' && value.length > 200 ? `${value.slice(0, 200)}...(truncated)` : value;
};

exports.lineOf = (direction, action, text = '') =>
  `[${direction}] action=${action} data=${text.length > 1024 ? `${text.slice(0, 1024)}...(truncated)` : text}`;

exports.usualFormat = (direction, message) => {
  const seen = new WeakSet();
  const text = JSON.stringify(message.action ? message.data : message, (key, value) => {
    if (typeof value === 'object' && value !== null) {
      if (seen.has(value)) return '<Circular>';
      seen.add(value);
    }
    return exports.replacer(key, value);
  });
  return exports.lineOf(direction, message.action ?? message.type ?? message.event, text);
};
