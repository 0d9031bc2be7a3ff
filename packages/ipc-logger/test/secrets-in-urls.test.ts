// Tokens and ids in the path of a URL. The cases are made up and model-labelled.
import { expect, test } from 'vitest';
import { maskText } from '../src/secrets/in-text';

const lines = (text) => text.trim().split(/\s*\n\s*/);
const UUID = '3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5b';
const SHA1 = 'e83c5163316f89bfbde7d9ab23ca2e25604af290';

/** The secret is in braces. */
test.each(
  lines(`
    Open https://shop.example.test/reset-password/{5d1b7f30c2aa4e19b8f6d04c7e92a3b1} within an hour
    https://rpc.example.test/v3/{0a9e44c1d7b2486f93c5e1b07d2f68aa}
    wss://node.example.test/v2/{Xk3-vT9qLm_8RzW2pYd7HsN4bGc1FjUe}
    https://ping.example.test/{aB3dE7gH9jK2mN5pQ8sT}/fail
    https://calendar.example.test/feed/{${SHA1}0c1d2e3f4a5b6c7d8e9f0a1b}/basic.ics
    https://shop.example.test/invitations/{${UUID}}
    https://shop.example.test/email/verify/42/{${SHA1}}?lang=en
    {"link":"https:\\/\\/shop.example.test\\/l\\/{JBSWY3DPEHPK3PXPKRUGS4ZA7Q2M}"}
    <a href="https://shop.example.test/d/{k8f2m1x9q4z7w3n6b5v0c2t8}">download</a>
    https://shop.example.test/reset?lang=en&t={${UUID}}
    https://shop.example.test/login#{Zr8vQm2Lx7Tn4Kp9Yw5hJd3B}
    GET /account/confirm/{${UUID}} 200
    /magic-link/{Zr8vQm2Lx7Tn4Kp9.Yw5hJd3Bc6Fs1Ga0}
  `),
)('%s', (text) => {
  const secret = /\{([\w.-]+)\}/;
  expect(maskText(text.replace(secret, '$1'))).toBe(text.replace(secret, '<redacted>'));
});

test.each(
  lines(`
    https://shop.example.test/orders/${UUID}/items
    https://login.example.test/${UUID}/v2.0
    https://shop.example.test/users/64b7f0c2a1d3e4f5a6b7c8d9
    https://shop.example.test/events/01HQ3K7M9ZV5T2XW8RB4NC6YDA
    https://pay.example.test/v1/customers/cus_Nf3rFeU8NV2Hib7Q
    https://git.example.test/shop/api/commit/${SHA1}
    https://raw.example.test/shop/api/${SHA1}/README.md
    https://registry.example.test/v2/shop/blobs/${SHA1}0c1d2e3f4a5b6c7d8e9f0a1b
    https://cdn.example.test/js/5d1b7f30c2aa4e19b8f6d04c7e92a3b1.min.js
    https://shop.example.test/posts/12345678901234567890123
    https://shop.example.test/p/iphone-15-pro-max-256gb-a2849
    https://shop.example.test/blog/how-we-scaled-checkout-3f2a9c1b7d4e
    https://shop.example.test/api/getUserAccountSettingsById
    https://shop.example.test/reports/sales-2024-01-15T10-30-00Z
    https://ec2-3f2a9c1b7d4e5a6b8c9d0e1f.example.test/health
    https://shop.example.test/reset-password/instructions-for-users
    https://shop.example.test/orders?cursor=Zr8vQm2Lx7Tn4Kp9Yw5hJd3B
    /srv/session-service/releases/${SHA1}/app.js
    /var/cache/shop/5d1b7f30c2aa4e19b8f6d04c7e92a3b1/index
  `),
)('%s is kept', (text) => {
  expect(maskText(text)).toBe(text);
});
