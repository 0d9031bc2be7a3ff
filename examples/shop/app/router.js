const { once } = require('node:events');

module.exports = (app) => {
  app.router.get('/cart/add', async (ctx) => {
    app.messenger.sendToAgent('cart:add', { sku: Number(ctx.query.sku), user: { name: 'ada', token: 'never-logged' } });
    const [stock] = await once(app, 'stock');
    ctx.body = { pid: process.pid, stock };
  });
  app.router.get('/report', async (ctx) => {
    app.messenger.sendToAgent('report:wanted', { pid: process.pid });
    await once(app, 'price');
    ctx.body = { pid: process.pid };
  });
  app.router.get('/pay', (ctx) => {
    app.messenger.sendToAgent('order:pay', { pid: process.pid });
    ctx.body = { pid: process.pid };
  });
};
