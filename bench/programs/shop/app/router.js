/** One in this many requests sends a message to the agent, which broadcasts it to the workers. */
const REQUESTS_PER_MESSAGE = Number(process.env.REQUESTS_PER_MESSAGE ?? 500);

module.exports = (app) => {
  let requests = 0;
  app.router.get('/', (ctx) => {
    if (++requests % REQUESTS_PER_MESSAGE === 0)
      app.messenger.sendToAgent('cart:add', { sku: 7, user: { name: 'ada', token: 'never-logged' } });
    ctx.body = { price: app.price, stock: app.stock };
  });
};
