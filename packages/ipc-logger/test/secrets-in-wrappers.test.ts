// Objects that declare their own content secret. The cases are made up and model-labelled.
import { expect, test } from 'vitest';
import { formatIpcMessage } from '../src/index';

const S = 'S3CRET';
const data = (value) => formatIpcMessage('a->b', { action: 'x', data: value }).slice('[a->b] action=x data='.length);

test.each([
  { apiVersion: 'v1', data: { 'db-url': S }, kind: 'Secret', metadata: { name: 'shop-db' } },
  { kind: 'Secret', stringData: { config: S }, metadata: { name: 'shop-db' } },
  { name: 'shop-db', annotations: { 'kubectl.kubernetes.io/last-applied-configuration': `{"data":{"url":"${S}"` } },
  { Parameter: { Name: '/shop-db/url', Type: 'SecureString', Value: S } },
  { outputs: { 'shop-db': { sensitive: true, value: S } } },
  { name: 'shop-db', value: S, masked: true },
  { name: 'shop-db', type: 'secret_text', text: S },
  { name: 'shop-db', classification: 'confidential', body: S },
  { name: 'shop-db', type: 'token', value: `${S}r8vQm2Lx7Tn4Kp9` },
  { label: 'shop-db', isSecret: true, content: [S] },
  { lease_id: 'shop-db/1', lease_duration: 3600, data: { url: S } },
  { name: 'projects/7/secrets/shop-db/versions/1', payload: { data: S } },
  { id: 'https://shop-db.vault.azure.net/secrets/url/1', value: S },
  `kind: Secret\nmetadata:\n  name: shop-db\ndata:\n  url: ${S}`,
  `{"Name":"shop-db","Value":"${S}","Type":"SecureString"}`,
])('%j keeps its name and loses its content', (payload) => {
  expect(data(payload)).toContain('shop-db');
  expect(data(payload)).not.toContain(S);
});

test.each([
  { kind: 'ConfigMap', data: { mode: 'fast' } },
  { Name: '/shop/region', Type: 'String', Value: 'eu-west-1' },
  { sensitive: false, value: 'eu-west-1' },
  { type: 'token', value: 'Hello' },
  { type: 'session', data: { userId: 4 } },
  { type: 'password-changed', data: { userId: 4 } },
])('%j is kept', (payload) => {
  expect(data(payload)).toBe(JSON.stringify(payload));
});
