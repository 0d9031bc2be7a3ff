const PriceClient = require('./lib/price-client');

// The first bug that the demo looks for: synchronous work in a handler.
function buildReport() {
  const until = Date.now() + 2500;
  while (Date.now() < until);
}

// The second: an order that has no customer.
function sendReceipt(order) {
  console.log(`Receipt for ${order.customer.email}`);
}

module.exports = (app) => {
  app.prices = app.cluster(PriceClient).create();
  app.messenger.on('stock:changed', ({ stock }) => app.emit('stock', stock));
  app.messenger.on('price:changed', () => app.emit('price'));
  app.messenger.on('report:build', buildReport);
  app.messenger.on('order:paid', (order) => setTimeout(() => sendReceipt(order), 10));
};
