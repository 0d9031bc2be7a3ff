// Starts e2e/fixtures/egg-traffic as a CommonJS app or as one of ES modules.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { E2E, textOf } from './run.ts';
import { startService } from './service.ts';

const CONFIG = {
  keys: 'k',
  cluster: { listen: { hostname: '127.0.0.1' } },
  clusterClient: { responseTimeout: 3000 },
};

function filesOf(isModule) {
  const file = (depth, value) => {
    const path = `${'../'.repeat(depth) || './'}traffic.cjs`;
    return isModule
      ? `import traffic from '${path}'; export default ${value};`
      : `const traffic = require('${path}'); module.exports = ${value};`;
  };
  const task = (name, type) => file(2, `{ schedule: { type: '${type}', interval: 600 }, task: traffic.${name} }`);
  return {
    'package.json': JSON.stringify({ name: 'shop', type: isModule ? 'module' : 'commonjs' }),
    'traffic.cjs': textOf(join(E2E, 'fixtures/egg-traffic/traffic.cjs')),
    'config/config.default.js': file(1, JSON.stringify(CONFIG)),
    'app.js': file(0, '(app) => traffic.app(app)'),
    'agent.js': file(0, '(agent) => traffic.agent(agent)'),
    'app/schedule/send_digest.js': task('digest', 'worker'),
    'app/schedule/import_prices.js': task('prices', 'worker'),
    'app/schedule/refresh_cache.js': task('everywhere', 'all'),
  };
}

/** `variant` is as `egg4 esm`. */
export async function startTraffic(variant, context, options) {
  const [egg, format] = variant.split(' ');
  const service = await startService(egg, context, { files: filesOf(format === 'esm'), ...options });
  return { ...service, startFailing: () => writeFileSync(join(service.dir, 'failing'), '') };
}
