// What libraries put in their errors, and the secrets that are known from the environment.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { formatIpcMessage, judgeVariablesAgain } from '../src/index';

const S = 'S3CRET';
const data = (value) => formatIpcMessage('a->b', { action: 'x', data: value }).slice('[a->b] action=x data='.length);

test.each([
  { command: { name: 'auth', args: [S] } },
  { command: { name: 'hello', args: ['3', 'AUTH', 'shop', S] } },
  { command: { name: 'config', args: ['set', 'requirepass', S] } },
  { syscall: 'spawn mysql', path: 'mysql', spawnargs: ['-uapp', `-p${S}`] },
  { file: '/usr/bin/redis-cli', args: ['-a', S] },
  { command: 'curl', args: ['-u', `app:${S}`] },
  { sql: 'INSERT INTO users (name, password) VALUES (?, ?)', parameters: ['ada', S] },
  { value: S, path: 'password' },
  { path: ['user', 'password'], received: S },
  { property: 'pin', value: S },
  { field: 'apiKey', oldValue: S, newValue: S },
  { instancePath: '/token', rejectedValue: S },
  { kty: 'RSA', n: 'public', d: S, p: S, q: S, dp: S, dq: S, qi: S },
  { kty: 'oct', k: S },
  `{"kty":"EC","x":"public","d":"${S}"}`,
  `https://open.feishu.cn/open-apis/bot/v2/hook/${S}-0000-4000-8000-000000000000`,
  `https://a.webhook.office.com/webhookb2/1a@2b/IncomingWebhook/${S}0123456789/3c`,
  `https://hooks.slack.com/triggers/T01/2/${S}`,
  `https://chat.example.com/hooks/${S}abcdefghijklmnop`,
  `ERR unknown command 'AUTH', with args beginning with: '${S}'`,
  `Key (api_key)=(${S}) already exists.`,
  `Duplicate entry '${S}' for key 'users.token'`,
  `Path \`password\` (\`${S}\`) is shorter than the minimum allowed length (8).`,
  `"password" with value "${S}" fails to match the required pattern`,
  `INSERT INTO users (name, password) VALUES ('ada', '${S}')`,
  { token_type: `a8${S}9x` },
])('%j is masked', (payload) => {
  expect(data({ error: payload })).toContain('<redacted>');
  expect(data({ error: payload })).not.toContain(S);
});

test.each(['pin:1234', 'password:8080', { key: 'session:3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5b' }])(
  '%j only looks like a location or a key',
  (payload) => expect(data(payload)).toContain('<redacted>'),
);

test.each([
  'TypeError: no user\n    at check (/srv/app/auth.js:14:9)\n    at run (/srv/lib/session.ts:42:32)',
  '/srv/lib/token.js:88',
  'TokenExpiredError: jwt expired',
  'AuthenticationError: user not found',
  'connect ECONNREFUSED auth-service:8080',
  'getaddrinfo ENOTFOUND session-store.internal:6379',
  'https://shop.example.com/webhooks/order-created',
  'Key (email)=(ada@example.com) already exists.',
  { key: 'user:3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5b', keys: ['order:64b7f0c2a1d3e4f5a6b7c8d9'] },
  { key: '/srv/订单 服务/app/schedule/refresh_token.js' },
  { Bucket: 'assets', Key: 'invoices/1042' },
  { keyPattern: { sku: 1 }, keyValue: { sku: 'A-77' } },
  { token_type: 'Bearer', authMechanism: 'SCRAM-SHA-256' },
  { field: 'email', oldValue: 'a', newValue: 'b', d: 1, p: 2 },
  { command: 'ls', args: ['-a', 'logs', '-p80'] },
  { argv: ['node', '/srv/auth.js', 'start'] },
])('%j is kept', (payload) => {
  expect(data(payload)).toBe(JSON.stringify(payload));
});

describe('a secret in the environment', () => {
  afterEach(() => vi.unstubAllEnvs());
  function set(name, value) {
    vi.stubEnv(name, value);
    // The tests make more lines in a moment than the environment is read for.
    judgeVariablesAgain();
  }

  test.each(['plainwords', 'p@ss w/örd+1"', '/9aB+base64/x==', '73519246801', '密码是一二三四五六'])(
    '%s is masked in every place and encoding',
    (secret) => {
      set('DB_PASSWORD', secret);
      const encoded = encodeURIComponent(secret);
      const inQuery = new URLSearchParams({ a: secret }).toString().slice(2);
      const inJson = JSON.stringify(secret).slice(1, -1);
      for (const form of [secret, encoded, encoded.replace(/%../g, (hex) => hex.toLowerCase()), inQuery, inJson])
        expect(data({ text: `a${form}z` })).toBe('{"text":"a<redacted>z"}');
      expect(formatIpcMessage('a', { action: secret, data: { [secret]: 1 } })).toMatch(
        /action=<redacted> data={"<redacted>":/,
      );
    },
  );

  test('as a number, in a URL, and after its variable has gone', () => {
    set('PAY_KEY', '90817263');
    set('DATABASE_URL', 'postgres://app:Xy%40z12345@db:5432/shop?sslpassword=second-one');
    expect(data([90817263, 'Xy@z12345', 'second-one', 'db:5432/shop'])).toBe(
      '["<redacted>","<redacted>","<redacted>","db:5432/shop"]',
    );
    vi.unstubAllEnvs();
    expect(data('Xy@z12345')).toBe('"<redacted>"');
  });

  test('leaves no prefix visible wherever the text is truncated', () => {
    const secret = `Zq${'7x'.repeat(200)}`;
    set('LONG_TOKEN', secret);
    for (let lead = 180; lead < 205; lead++)
      for (const text of [secret, secret.slice(0, 202 - lead)])
        if (lead < 200) expect(data(`${'.'.repeat(lead)}${text}`)).not.toContain('Z');
  });

  test.each([
    ['SHORT_TOKEN', 'seven77'],
    ['PWD', '/srv/shop/current'],
    ['DB_PASSWORD_FILE', 'secrets/db-one'],
    ['GOOGLE_APPLICATION_CREDENTIALS', '/etc/shop/account.json'],
    ['AUTH_SERVICE_HOST', '10.20.30.40'],
    ['TOKEN_TTL', '86400000'],
    ['NODE_ENV', 'production'],
  ])('%s=%s is none', (name, value) => {
    set(name, value);
    expect(data(value)).toBe(`"${value}"`);
  });
});
