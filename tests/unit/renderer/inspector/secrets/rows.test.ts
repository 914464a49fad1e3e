import { expect, test } from 'vitest'
import { secrecyOfRows } from '../../../../../renderer/inspector/secrets/rows'
import { toInspection } from '../../../../../shared/inspect/present/rows'
import { base64, base64url, look } from '../../../shared/inspect/helpers'

function secrecies(text) {
  const { rows } = toInspection(look(text), { isForPane: true })
  const found = secrecyOfRows(rows)
  return Object.fromEntries(rows.map(({ id, label }) => [label, found.get(id)]))
}

test("all of a Secret's values are hidden, whatever their names, and so is the text that holds them", () => {
  const found = secrecies(`kind: Secret\ndata:\n  a: ${base64('open sesame')}\n`)
  expect(found).toEqual({ input: 'whole', 'data.a': 'whole' })
})

test("a token's claims show, but not the token", () => {
  const token = `${base64url('{"alg":"HS256"}')}.${base64url('{"sub":"ann"}')}.${'A'.repeat(43)}`
  expect(secrecies(`Authorization: Bearer ${token}\nAccept: text/html\n`)).toEqual({
    input: 'whole',
    Authorization: 'source',
    Header: undefined,
    Accept: undefined,
  })
})

test('Basic credentials are hidden with no label to tell, and ordinary text is not', () => {
  expect(secrecies(`Basic ${base64('ann:abc123')}`)).toEqual({ input: 'whole' })
  expect(secrecies(base64('See you at noon.'))).toEqual({ input: undefined })
})
