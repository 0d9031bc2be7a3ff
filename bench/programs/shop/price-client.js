const { EventEmitter } = require('node:events');

module.exports = class PriceClient extends EventEmitter {
  async getPrice(sku) {
    return 19.9 + sku;
  }
};
