import { X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { set, trySet } from '../../edit/helpers'
import { base64, look } from '../../helpers'

const PEM = readFileSync(join(__dirname, '../../fixtures/certificate.pem'), 'utf8')
const DER = new X509Certificate(PEM).raw
const changed = (change) => {
  const lines = PEM.split('\n')
  change(lines)
  return lines.join('\n')
}
const blockOf = (input) => look(input).children[0]
const kindsOf = ({ notes }) => notes.map(({ kind }) => kind)

// `gpg --enarmor` wrote these checksums.
const pgp = (digits, checksum) =>
  `-----BEGIN PGP ARMORED FILE-----\nComment: a sample\n\n${digits}\n=${checksum}\n-----END PGP ARMORED FILE-----\n`
const OLD_PGP = pgp(base64('a message that is long enough for a block'), 'DeU5')
const NEW_PGP = pgp(base64('another message'), 'iPex')

test.each([
  ['a word', 'snip'],
  ['a sentence', 'Press any key to continue'],
  ['a pager', 'lines 1 to 24 (45%)'],
  ['a header', 'Subject: the certificate'],
])('%s among the lines is taken out, since the length then holds', (_, stray) => {
  const block = blockOf(changed((lines) => lines.splice(3, 0, stray)))
  expect(Buffer.from(block.content)).toEqual(DER)
  expect(block.notes).toEqual([{ kind: 'repair', text: expect.stringContaining('removed other text') }])
})

test.each([
  ['a lost line', (lines) => lines.splice(3, 1), 'partial'],
  ['lines left out with dots', (lines) => lines.splice(3, 3, '...'), 'fault'],
  ['a lost first line', (lines) => lines.splice(1, 1), 'fault'],
  ['a doubled line', (lines) => lines.splice(3, 0, lines[3]), 'fault'],
  ['four lost characters', (lines) => (lines[3] = lines[3].slice(4)), 'partial'],
  ['a foreign character', (lines) => (lines[3] = `*${lines[3].slice(1)}`), 'fault'],
  ['no end', (lines) => lines.splice(5), 'partial'],
])('a block with %s does not pass for whole', (_, change, kind) => {
  expect(kindsOf(blockOf(changed(change)))).toContain(kind)
})

test('a block that is cut off does not take the next one in', () => {
  const [cut, whole] = look(`${changed((lines) => lines.splice(5))}\n${PEM}`).children
  expect([kindsOf(cut).includes('partial'), kindsOf(whole)]).toEqual([true, []])
})

test('uneven lines are doubted only where no length vouches for them', () => {
  const uneven = changed((lines) => lines.splice(3, 1, lines[3].slice(0, 20), lines[3].slice(20)))
  expect(kindsOf(blockOf(uneven))).toEqual([])
  expect(kindsOf(blockOf(uneven.replaceAll('CERTIFICATE', 'OTHER DATA')))).toEqual(['partial'])
})

test("OpenPGP's checksum is checked, and written anew", () => {
  expect(kindsOf(blockOf(OLD_PGP))).toEqual([])
  expect(kindsOf(blockOf(OLD_PGP.replace('YSBt', 'YSBu')))).toEqual(['fault'])
  expect(set(OLD_PGP, [blockOf(OLD_PGP).label], 'another message')).toBe(NEW_PGP)
})

test('new bytes take the lines and line ends of the block', () => {
  const write = (bytes) =>
    `-----BEGIN DATA-----\r\n${base64(bytes).replace(/.{1,64}/g, '$&\r\n')}-----END DATA-----\r\n`
  expect(set(write(DER.subarray(-30)), ['Data'], DER)).toBe(write(DER))
  expect(trySet(PEM, ['Certificate'], PEM).message).toMatch(/is PEM itself/)
})
