// Egg's own start, with every process traced.
const { startCluster } = require('ipc-trace/egg');

startCluster({ baseDir: __dirname, workers: 2, port: Number(process.env.PORT ?? 7001) });
