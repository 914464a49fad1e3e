import { is } from 'valibot'
import { expect, test } from 'vitest'
import { savedChainsSchema } from '../../../../../shared/codecs/protocol'
import { BUILT_IN_CHAINS, stepsForLayers } from '../../../../../shared/codecs/tables/chains'

test.each([
  [['url', 'base64', 'gzip'], [{ format: 'gzip' }, { format: 'base64' }, { format: 'url' }], []],
  [['base64', 'gzip', 'utf-16le'], [{ format: 'gzip', charset: 'utf-16le' }, { format: 'base64' }], []],
  [['url', 'jwt'], [{ format: 'url' }], ['jwt']],
  [['hex', 'pem', 'utf-16le'], [{ format: 'hex' }], ['pem', 'utf-16le']],
])('makes steps of the layers %j', (layers, steps, missing) => {
  expect(stepsForLayers(layers)).toEqual({ steps, missing })
})

test('a saved chain has no room for a key or an input', () => {
  expect(is(savedChainsSchema, BUILT_IN_CHAINS)).toBe(true)
  for (const field of ['key', 'input', 'charset', 'style', 'mediaType', 'level', 'format']) {
    expect(
      is(savedChainsSchema, [{ name: 'Sign', steps: [{ format: 'hmac-sha1', [field]: 'c2Vj/cmV0' }] }]),
      field,
    ).toBe(false)
  }
  expect(is(savedChainsSchema, [{ ...BUILT_IN_CHAINS[0], key: 'secret' }])).toBe(false)
})
