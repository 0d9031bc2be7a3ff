module.exports = (agent) => {
  agent.cluster(require('./price-client')).create();
  agent.messenger.on('cart:add', ({ sku }) => agent.messenger.sendToApp('stock:changed', { sku, stock: 41 }));
};
