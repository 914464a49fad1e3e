import { expect, test } from 'vitest'
import { isSecretName, MASK, withSecretsMasked } from '../../../../../renderer/inspector/secrets/patterns'

test.each(['DB_PASSWORD', 'data.tls.key', 'clientSecret', 'X-Api-Key', 'Authorization', 'Cookie: id', 'accessKeyId'])(
  '%s names a secret',
  (name) => expect(isSecretName(name)).toBe(true),
)

test.each(['author', 'keyboard', 'passenger', 'host', 'design'])('%s does not', (name) =>
  expect(isSecretName(name)).toBe(false),
)

test.each([
  ['{"user":"ann","password":"a \\"b\\" c","n":1}', '{"user":"ann","password":"#","n":1}'],
  ['user: ann\npassword: two words\nport: 1', 'user: ann\npassword: #\nport: 1'],
  ['password: |\n  first\n  second\nport: 1', 'password: #\nport: 1'],
  ['{"tokens": ["one", "two"], "n": 1}', '{"tokens": #, "n": 1}'],
  ["export API_TOKEN='x y'", "export API_TOKEN='#'"],
  ['<password>abc</password><a>b</a>', '<password>#</password><a>b</a>'],
  ['postgres://ann:p@ss@db.example/orders', 'postgres://ann:#@db.example/orders'],
  ['curl -u ann:abc https://example.org', 'curl -u # https://example.org'],
  [
    '-----BEGIN EC PRIVATE KEY-----\nabc\n-----END EC PRIVATE KEY-----',
    '-----BEGIN EC PRIVATE KEY-----#-----END EC PRIVATE KEY-----',
  ],
  ['use q8Zk3LmN0pRs7TuVw2XyA1bC now', 'use # now'],
  ['see https://example.org/a/long/path/to/some/page.html', 'see https://example.org/a/long/path/to/some/page.html'],
])('%j', (text, masked) => expect(withSecretsMasked(text)).toBe(masked.replaceAll('#', MASK)))
