const PriceClient = require('./lib/price-client');

// The agent keeps the stock, and notifies every worker when it changes.
module.exports = (agent) => {
  agent.cluster(PriceClient).create();
  let stock = 100;
  agent.messenger.on('cart:add', ({ sku }) => agent.messenger.sendToApp('stock:changed', { sku, stock: --stock }));
  agent.messenger.on('report:wanted', ({ pid }) => {
    agent.messenger.sendTo(pid, 'report:build', { month: '2026-11' });
    agent.messenger.sendToApp('price:changed', { sku: 7, price: 19.9 });
  });
  agent.messenger.on('order:pay', ({ pid }) => agent.messenger.sendTo(pid, 'order:paid', { id: 1042 }));
};
