exports.schedule = { type: 'worker', interval: '1s' };

exports.task = async ({ app }) => {
  app.price = await app.prices.getPrice(7);
};
