// Values whose name or digits only resemble a secret's, each with the secret that it resembles. They are model-labelled.
import { afterEach, expect, test } from 'vitest';
import { formatIpcMessage, setKeyPatterns } from '../src/index';

const UUID = '3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5b';
const CARD = '4111111111111111';
const data = (value) => formatIpcMessage('a->b', { action: 'x', data: value }).slice('[a->b] action=x data='.length);

afterEach(() => setKeyPatterns([]));

test.each([
  [{ pass: 41 }, { pass: 4821 }],
  [
    { pass: 410, fail: 2 },
    { pass: 'letmein', fail: 2 },
  ],
  [{ pan: 0.5, sig: 15 }, { cvv: 12 }],
  [{ credit: 2500, principal: 250000, cardBalance: 1200 }, { creditCard: CARD }],
  [{ passwordStrength: 3, tokenVersion: 120, authErrors: 340 }, { passwordStrength: 'letmein' }],
  [{ cardId: UUID, credentialId: 'cred-17' }, { tokenId: UUID }],
  [{ cardLast4: '4242' }, { lastPassword: '4242' }],
  [{ key: 'customer-5521' }, { key: 'secret-5521' }],
  [{ key: 'SHOP-12' }, { key: 'Zr8vQm2L-12' }],
  [
    { partition: 3, key: UUID },
    { region: 3, key: UUID },
  ],
  [{ orderId: CARD, out_trade_no: CARD, userId: Number(CARD) }, { accountNumber: CARD }],
  [{ device: '356938035643809' }, { paid: '378282246310005' }],
  [{ ref: '411111111111111118' }, { ref: '6212345678901234569' }],
  [`order ${CARD}123`, `paid ${CARD} 12`],
  [`https://shop.example.test/orders/${CARD}`, `https://shop.example.test/cards/${CARD}`],
  [`GET /orders/${CARD}`, `Ann/${CARD}/12`],
  [
    { token_endpoint: 'https://id.example.test/oauth2/token' },
    { token_endpoint: 'https://id.example.test/t?a=letmein' },
  ],
  [
    { authUrl: 'https://id.example.test/login', cookieDomain: '.example.test' },
    { authUrl: 'https://ann:x@id.example.test' },
  ],
  [{ secretName: 'shop-db' }, { secretName: 'Zr8vQm2Lx7Tn4Kp9' }],
  ['Invalid password: too short', 'Invalid password: correct horse'],
  ['password: must have at least 8 characters', 'password: no-entry1'],
  ['2026-11-30T08:15:00.000+08:00', '2026-11-30T08:15:00.000+08:00 pin:4821'],
  ['Bad token: expired', 'Bad token: expired Zr8vQm2L'],
])('%j is kept, and %j is masked', (harmless, secret) => {
  expect(data(harmless)).toBe(JSON.stringify(harmless));
  expect(data(secret)).toContain('<redacted>');
});

test('a custom key name masks a small number too', () => {
  setKeyPatterns(['age', 'pass']);
  expect(data({ age: 36, pass: 410, fail: 2 })).toBe('{"age":"<redacted>","pass":"<redacted>","fail":2}');
});
