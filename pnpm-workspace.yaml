packages:
  - packages/*
  - examples/*
  - bench
  - e2e
  - e2e/eggs/*

# The root package lists its own versions: npm installs it from git and knows no catalog.
catalog:
  '@eggjs/scripts': 4.0.0
  '@midwayjs/core': 3.20.24
  '@midwayjs/logger': 3.4.2
  '@midwayjs/web': 3.20.24
  '@paulirish/trace_engine': 0.0.71
  '@sinonjs/fake-timers': ^15.5.0
  '@socket.io/cluster-adapter': 0.3.0
  '@socket.io/sticky': 2.0.1
  birpc: 4.2.0
  cluster-messages: 1.2.1
  comlink: 4.4.2
  dotenv: 18.0.10
  egg: 4.0.10
  egg-logger: ^3.6.1
  egg-scripts: 3.1.0
  fast-check: ^4.0.0
  fast-safe-stringify: ^2.1.1
  fflate: ^0.8.4
  iconv-lite: ^0.7.0
  jarvice: 0.7.0
  jest-worker: 30.5.1
  json-rpc-2.0: 1.8.1
  mocha: 12.0.3
  nodemon: 3.1.14
  onelogger: ^1.0.1
  # The last releases that hold the decoders generated from OpenTelemetry's own schema.
  otlp-schema: npm:@opentelemetry/otlp-transformer@0.208.0
  pino: ^10.0.0
  piscina: 5.4.0
  playwright-core: ^1.64.0
  pm2: 7.0.4
  prom-client: 15.1.3
  safe-stable-stringify: ^2.5.0
  signal-exit: 4.1.0
  sinon: 22.1.0
  socket.io: 4.8.4
  socket.io-client: 4.8.4
  stagehand: 1.0.1
  tinypool: 2.2.0
  winston: ^3.19.0
  ts-node: 10.9.2
  tsx: ^4.20.0
  # ts-node needs the compiler's JavaScript API.
  typescript: ^5.9.0
  workerpool: 10.0.3

catalogs:
  egg2:
    egg: 2.37.0
    egg-scripts: 2.17.0
  egg3:
    egg: 3.34.0
  egg41:
    egg: 4.1.2-beta.9

autoInstallPeers: false
verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
