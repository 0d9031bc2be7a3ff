import { afterEach, describe, expect, test } from 'vitest';
import { formatIpcMessage, payloadOf, setKeyPatterns, summarise } from '../src/index';
import { maskText } from '../src/secrets/in-text';

const S = 'S3CRET';
const data = (value) => formatIpcMessage('a->b', { action: 'x', data: value }).slice('[a->b] action=x data='.length);
const words = (text) => text.trim().split(/\s+/);

afterEach(() => setKeyPatterns([]));

test.each([
  // Egg's dump.ignore
  ...words('pass pwd passd passwd password keys masterKey accessKey clientSecret'),
  // Elastic APM's sanitize_field_names
  ...words('secret anykey x-token-y mysession creditLine cardNo authn principalId set-cookie'),
  ...words(
    'mchKey encodingAESKey auth_pass sk sessionId sid _csrf otp smsCode cvv ssn DB_PASS REDIS_AUTH APP_KEY 密码',
  ),
])('the value of %s is masked', (name) => {
  expect(data({ [name]: `a8${S}9x` })).toBe(`{"${name}":"<redacted>"}`);
});

test.each([
  { config: { keys: 'shop' } },
  { headers: [{ name: 'Authorization', value: S }] },
  { env: [{ key: 'DB_PASSWORD', value: S }] },
  { rawHeaders: ['Host', 'shop', 'Cookie', S] },
  { pairs: [['x-api-key', S]] },
  { argv: ['mysqldump', '--password', S] },
  { argv: ['mysql', `-p${S}`] },
  { pin: 1234 },
  { paid: '4111 1111 1111 1111' },
  { paid: 4111111111111111 },
])('%j is masked because of its context or its form', (payload) => {
  expect(data(payload)).toContain('<redacted>');
  expect(data(payload)).not.toMatch(/S3CRET|shop"}|1234|4111/);
});

test.each([
  `<login><password>${S}</password></login>`,
  `<add name="db" password="${S}"/>`,
  `<property name="password" value="${S}"/>`,
  `password: |\n  x\n  ${S}\nport: 1`,
  `db.password=a&${S}`,
  `db.password=a\\\n${S}`,
  `Server=db;User Id=app;Password=a b${S};`,
  `app:${S}@tcp(db:3306)/shop`,
  `mongodb://app:a@${S}@db/shop`,
  `https://${S}@git.example.com/a/b.git`,
  // OpenTelemetry's sensitive parameters
  ...words(
    'AWSAccessKeyId Signature sig X-Goog-Signature X-Amz-Signature X-Amz-Credential X-Amz-Security-Token key',
  ).map((name) => `https://files.example.com/a.png?Expires=1&${name}=${S}`),
  `deploy --token ${S} --force`,
  `java -Ddb.password=${S} -jar a.jar`,
  `curl -u app:${S} https://example.com`,
  `mysql -uroot -p${S}`,
  `export GITHUB_TOKEN="a ${S}"`,
  `Basic ${S}dXNlcjpwYXNzd29yZA==`,
  ...words('ghp_ glpat- xoxb- sk_live_ AKIA AIza npm_').map((prefix) => `use ${prefix}${S}aaaaaaaaaaaaaaaaaaaa`),
  `{"password":"a\\"${S}"}`,
])('%j is masked whole', (text) => {
  expect(data({ text })).toContain('<redacted>');
  expect(data({ text })).not.toContain(S);
});

test.each([
  { maxTokens: 512, tokenCount: 97, sessionTtl: '30m' },
  { hasPassword: true, token: null },
  { env: { PWD: '/srv/shop' } },
  { error: 'Unexpected token: } at position 7' },
  { fields: ['token', 'name', 'email'] },
  { key: 'user:1', keys: ['user:1', 'user:2'], cacheKey: 'page:/home', sortKey: 'createdAt' },
  { id: 'a8f3k2j9d7', orderId: 48213, author: 'Ada', at: 1798040523349 },
  { text: 'mail ada@example.com about the basic plan' },
])('%j is kept', (payload) => {
  expect(data(payload)).toBe(JSON.stringify(payload));
});

test('a text of any size is searched only as far as the line has room', () => {
  const head = 'a=b '.repeat(75);
  expect(maskText(`${head}${'://:"<password'.repeat(1e6)}`, 200)).toBe(head.slice(0, 200));
});

test('custom key names accept *', () => {
  setKeyPatterns(['*Address', 'phone']);
  expect(data({ home_address: 'a', Phone: 1, phones: 2 })).toBe(
    '{"home_address":"<redacted>","Phone":"<redacted>","phones":2}',
  );
});

describe('a shape', () => {
  const shape = (value) => payloadOf(summarise({ action: 'x', data: value }), true).text;

  test('has keys, types and sizes, and no value', () => {
    expect(JSON.parse(shape({ name: 'Ada', age: 36, paid: true, tags: ['a'], at: new Date(0), none: null }))).toEqual({
      name: '<string len=3>',
      age: '<number>',
      paid: '<boolean>',
      tags: ['<string len=1>'],
      at: '<Date>',
      none: null,
    });
    expect(shape([new Error(S), new Map([[S, S]]), new Set([S]), 12n])).not.toMatch(/S3CRET|12/);
  });

  test('shows the keys that are named, unless they are secret', () => {
    setKeyPatterns([], ['*Id', 'sku']);
    expect(shape({ orderId: 7, items: [{ sku: 'A-1', paid: 2 }], sessionId: S })).toBe(
      '{"orderId":7,"items":[{"sku":"A-1","paid":"<number>"}],"sessionId":"<redacted>"}',
    );
  });
});
