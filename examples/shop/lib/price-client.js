const { EventEmitter } = require('node:events');

// cluster-client runs this once, in the agent. The workers' calls go there.
module.exports = class PriceClient extends EventEmitter {
  async getPrice(sku) {
    return 19.9 + sku;
  }
};
