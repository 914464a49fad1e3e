import { expect, test } from 'vitest'
import { homepageOf, NO_HOMEPAGE } from '../../../build/homepage'

test.each([
  ['git@example.com:someone/nibble.git', 'https://example.com/someone/nibble'],
  ['https://user:token@git.example.com/a/b/nibble', 'https://git.example.com/a/b/nibble'],
  ['ssh://git@example.com:2222/nibble.git', 'https://example.com/nibble'],
  ['/srv/git/nibble.git', NO_HOMEPAGE],
  ['../nibble.git', NO_HOMEPAGE],
  ['', NO_HOMEPAGE],
])('the remote %j gives the home page %s', (remote, page) => {
  expect(homepageOf(remote)).toBe(page)
})
