// 170 bytes as JSON.
exports.ORDER = {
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
