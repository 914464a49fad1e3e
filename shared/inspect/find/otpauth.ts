import type { Fact } from '../model/finding'
import { noteIf } from '../model/notes'
import { plainDocument, type DocumentKind } from './document'
import { quoted } from './quoting'
import { parametersOf, unescapeUrl } from './url'

const SHAPE = /^\s*otpauth:\/\/([ht]otp)\/([^?\s]{0,1000})(?=\?\S{1,4000}\s*$)/i

const secretWriter = quoted({
  quote: (edited) => encodeURIComponent(edited.toWellFormed()),
  fits: (edited) => /^[\w=]*$/.test(edited),
})

/** The address in an authenticator's QR code. */
export const otpauth: DocumentKind = (text) => {
  const [head, type = '', name = ''] = SHAPE.exec(text) ?? []
  if (!head) return undefined
  const parameters = [...parametersOf(text.trimEnd(), head.length)]
  const given = new Map(parameters.map(({ key = '', text }) => [key.toLowerCase(), unescapeUrl(text, 'form')]))
  const label = unescapeUrl(name)
  const colon = label.indexOf(':')
  const isTimed = type.toLowerCase() === 'totp'
  const rows: [string, string | undefined][] = [
    ['Type', isTimed ? 'TOTP, time-based' : 'HOTP, counter-based'],
    ['Label', label],
    ['Issuer', given.get('issuer') ?? label.slice(0, Math.max(0, colon))],
    ['Account', label.slice(colon + 1).trimStart()],
    ['Secret', given.get('secret')],
    ['Algorithm', given.get('algorithm') ?? 'SHA1'],
    ['Digits', given.get('digits') ?? '6'],
    isTimed ? ['Period', `${given.get('period') ?? 30} s`] : ['Counter', given.get('counter')],
  ]
  const facts = rows.flatMap(([name, value]): Fact[] => (value ? [{ name, value }] : []))
  const values = parameters
    .filter(({ key }) => key?.toLowerCase() === 'secret')
    .map((value) => ({ ...value, text: given.get('secret')!, declared: ['base32'], write: secretWriter }))
  const notes = noteIf(
    values.length === 0,
    'remark',
    'The secret is missing, so no authenticator will take this address.',
  )
  return { ...plainDocument('otpauth', 'One-time password', values, facts), notes }
}
