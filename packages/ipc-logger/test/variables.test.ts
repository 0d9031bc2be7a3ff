// Which environment variables count as secrets. The cases are model-labelled.
import { expect, test } from 'vitest';
import { secretsOf } from '../src/secrets/variables';

const cases = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(/=(.*)/, 2));

test.each(
  cases(`
    JWT_AUDIENCE=storefront
    JWT_ISSUER=https://login.example.com/3f2b8c1e-5a4d-4e6f-9b7a-0c1d2e3f4a5b/v2.0
    JWT_SUBJECT=checkout
    JWT_ALGORITHMS=RS256,ES256
    REDIS_KEY_PREFIX=checkout:
    SESSION_STORE=database
    SESSION_COOKIE_NAME=shop.sid
    SESSION_SAME_SITE=unspecified
    COOKIE_DOMAIN=localhost
    NEXTAUTH_URL=https://shop.example.test
    AUTH0_DOMAIN=dev-x8f3k2.us.auth0.com
    AUTH_SERVICE=http://auth-service:8080
    OAUTH_CALLBACK=https://shop.example.test/oauth2/callback
    API_KEY_HEADER=x-api-key
    CSRF_FIELD=authenticity
    TOKEN_DELIVERY=websocket
    KEY_VAULT_NAME=production
    PASSWORD_RESET_URL=https://shop.example.test/reset
    SECRET_NAME=storefront
    SECRETS_BACKEND=kubernetes
    CREDIT_SERVICE=payments
    KEYCLOAK_REALM=customers
    AUTH_SERVICE_PORT_80_TCP=tcp://10.96.0.12:80
  `),
)('%s=%s is a setting', (name, value) => {
  expect(secretsOf(name, value)).toEqual([]);
});

test.each(
  cases(`
    DB_PASSWORD=postgres
    PGPASSWORD=storefront
    PASSWORD_ADMIN=correct horse
    SESSION_SECRET=keyboard cat
    SECRET_KEY_BASE=storefront
    COOKIE_KEYS=storefront
    REDIS_AUTH=foobared
    API_KEY_PROD=plainwords
    API_KEY_2=plainwords
    SIGNING_KEY_BASE64=plainwords
    GITHUB_TOKEN=plainwords
    ACCESS_CODE=opensesame
    AUTH_BASIC=admin:letmein
    AUTH_ADMIN=admin123
    AUTH_HEADER=Custom Zr8vQm2Lx7Tn4Kp9
    TOKEN_GITHUB=Zr8vQm2Lx7
    JWT_HS256=p@ssw0rd!
    SESSION_STORE=Zr8vQm2Lx7Tn4Kp9
    SECRET_URL=https://hooks.example.test/Zr8vQm2Lx7Tn4Kp9
    AUTH_URL=https://auth.example.test/?access=letmein
  `),
)('%s=%s is a secret', (name, value) => {
  expect(secretsOf(name, value)).toContain(value);
});
