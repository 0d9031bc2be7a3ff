module.exports = (app) => {
  app.messenger.on('stock:changed', ({ stock }) => app.emit('stock', stock));
  // The bug that the demo looks for: synchronous work in a handler.
  app.messenger.on('report:build', () => {
    const until = Date.now() + 1500;
    while (Date.now() < until);
  });
  app.messenger.on('price:changed', () => app.emit('price'));
};
