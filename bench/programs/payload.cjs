// 170 bytes as JSON.
const ORDER = {
  id: 48213,
  user: { name: 'Ada Lovelace', plan: 'gold' },
  items: [
    { sku: 'A-1007', count: 2 },
    { sku: 'B-2210', count: 1 },
  ],
  total: 59.7,
  paid: true,
  note: 'ring the bell.',
};

const PRICES = { currency: 'EUR', prices: [19.9, 4.5, 120, 7.25], validUntil: '2026-11-30T00:00:00.000Z' };
const SHAPES = [
  (action) => ({ action, data: ORDER }),
  (action, id) => ({ action, data: { key: `user:${id % 1000}`, ttl: 60 }, to: 'app' }),
  (type, id) => ({ type, id, payload: PRICES }),
  (event, id) => ({ event, at: 1_790_000_000_000 + id, url: '/cart/items?page=2', status: 200, ms: 12.5 }),
];
const ACTIONS = ['order', 'cache', 'price', 'request'].map((noun) =>
  ['new', 'changed', 'done'].map((verb) => `${noun}:${verb}`),
);
let seed = 1;

/** One of twelve actions of four shapes, in an order that is random but the same in every run. */
function mixedMessage(id) {
  seed = (Math.imul(seed, 1_103_515_245) + 12_345) >>> 0;
  const pick = (seed >>> 16) % 12;
  return SHAPES[pick % 4](ACTIONS[pick % 4][pick >> 2], id);
}

exports.ORDER = ORDER;
exports.mixedMessage = mixedMessage;
