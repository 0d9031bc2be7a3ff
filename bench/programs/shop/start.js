const { PORT, STICKY } = process.env;

require('egg').startCluster({ baseDir: __dirname, workers: 2, port: Number(PORT), sticky: Boolean(STICKY) });
