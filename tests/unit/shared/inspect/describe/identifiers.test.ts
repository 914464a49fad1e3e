import { expect, test } from 'vitest'
import { factsOf, look } from '../helpers'

// Each identifier was built in Python from 2023-04-05T06:07:08Z, by its format's definition.
const MOMENT = '2023-04-05T06:07:08Z'

test.each([
  ['01GX80DBQ0M4T8RQ2VXKJ5N7BC', 'Created', true],
  ['user_01gx80dbq0m4t8rq2vxkj5n7bc', 'Created', true],
  ['642d100ca1b2c3d4e5f60718', 'Created', true],
  ['ObjectId("642d100ca1b2c3d4e5f60718")', 'Created', false],
  ['{"$oid": "642d100ca1b2c3d4e5f60718"}', 'Created', false],
  ['https://discord.com/users/1093054194778112005', 'Account created', true],
  ['https://x.com/a/status/1643495464235958277?s=20', 'Post created', true],
  ['https://mastodon.social/@a/110144705527808005', 'Post created', true],
  ['https://www.tiktok.com/@a/video/7218443421470425093', 'Post created', true],
])('%s', (input, name, isGuess) => {
  const { layers, facts } = look(input)
  expect([layers, factsOf({ facts })]).toEqual([[], { [name]: MOMENT }])
  expect(/if this is|going by/.test(facts[0].remark)).toBe(isGuess)
})

test.each([
  ['a time far ahead', 'f42d1010a1b2c3d4e5f60718'],
  ['digits alone', '642310101234567890123456'],
  ['a ULID of the year 10000', '7ZZZZZZZZZM4T8RQ2VXKJ5N7BC'],
  ['another host', 'https://example.org/channels/1/1093054270537728005'],
  ['a host that only ends alike', 'https://notx.com/a/status/1643495499330486277'],
  ['a post from before Snowflakes', 'https://twitter.com/a/status/20'],
])('no time for %s', (_, input) => expect(look(input).facts).toEqual([]))
