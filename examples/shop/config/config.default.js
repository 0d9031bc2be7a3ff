const path = require('node:path');

module.exports = (app) => ({
  keys: 'shop-example',
  cluster: { listen: { hostname: '127.0.0.1' } },
  logger: { dir: path.join(app.baseDir, 'logs'), consoleLevel: 'NONE' },
});
