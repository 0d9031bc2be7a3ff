// One-time codes, seeds and tickets, whose names have harmless uses too. The cases are made up and model-labelled.
import { expect, test } from 'vitest';
import { formatIpcMessage } from '../src/index';

const TOKEN = 'Zr8vQm2Lx7Tn4Kp9Yw5hJd3B';
const data = (action, value) => formatIpcMessage('a->b', { action, data: value }).split(' data=')[1];

test.each([
  ['x', { jsapi_ticket: TOKEN }],
  ['x', { serviceTicket: `ST-1856339-${TOKEN}-cas01` }],
  ['x', { ticket: '3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e348291' }],
  ['x', `ticket=${TOKEN}`],
  ['x', { base32: 'JBSWY3DPEHPK3PXPKR48291A' }],
  ['x', { ascii: 'a!48291', hex: '48291abc', otpauth_url: 'otpauth://totp/shop' }],
  ['x', { seed: `${'5d1b7f30c2aa4e19'.repeat(3)}48291` }],
  ['x', { walletSeed: 'legal winner thank year wave sausage worth useful legal winner thank yellow' }],
  ['x', { seed: [48291, ...Array(31).keys()] }],
  ['oauth:callback', { code: TOKEN, state: 'cart' }],
  ['x', { codes: [TOKEN] }],
  ['x', { phone: '+15550100', code: '482913' }],
  ['x', { to: 'ann', code: 482913, expiresIn: 300 }],
  ['login:verify', { userId: 4, code: '482913' }],
  ['2fa:check', { userId: 4, code: 'K48291' }],
  ['x', { verification: { code: '48291' } }],
  ['2fa:setup', { codes: ['48291-a1b2c', '9f3k2-j9d7x'] }],
  ['x', { inviteCode: 'K7Q48291' }],
  ['x', 'Shop code: 482913'],
  ['x', 'Use 482913 to sign in'],
  ['x', { loginCode: 482913 }],
  ['x', 'Your verification code is 482913. It expires in 5 minutes.'],
  ['x', '482913 is your Shop code'],
  ['x', '您的验证码是482913，五分钟内有效'],
])('%s %j is masked', (action, payload) => {
  expect(data(action, payload)).toContain('<redacted>');
  expect(data(action, payload)).not.toMatch(/48291|Zr8v|sausage/);
});

test.each([
  ['x', { ticket: 'SUPPORT-2024-001042', tickets: 3, ticketId: '3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5b' }],
  ['x', { ticket: { id: 7, subject: 'The printer is broken' } }],
  ['x', { seed: 42, randomSeed: 'experiment-7', seeds: ['db-1:27017'] }],
  ['x', { code: 'ERR_IPC_CHANNEL_CLOSED', statusCode: 502, zipCode: '94107', countryCode: 'DE' }],
  ['x', { code: 'function total(items) { return items.length; }' }],
  ['x', { trackingCode: '1Z999AA10123456784', text: 'failed with error code 100001' }],
  ['stock:quote', { code: '600519', price: 1700 }],
  ['login:failed', { code: 40101, message: 'unknown user' }],
  ['sms:failed', { phone: '+15550100', code: 'ETIMEDOUT' }],
  ['x', 'The worker exited with code 1337'],
])('%s %j is kept', (action, payload) => {
  expect(data(action, payload)).toBe(JSON.stringify(payload));
});
