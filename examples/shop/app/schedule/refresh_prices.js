exports.schedule = { type: 'worker', interval: '2s', immediate: true };

exports.task = async ({ app }) => {
  app.price = await app.prices.getPrice(7);
};
