module.exports = (app) => {
  app.prices = app.cluster(require('./price-client')).create();
  app.messenger.on('stock:changed', ({ stock }) => (app.stock = stock));
};
