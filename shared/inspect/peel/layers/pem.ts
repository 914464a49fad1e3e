import { decode } from '../../../codecs/convert'
import { noteIf } from '../../model/notes'
import type { Layer } from './layer'

const HEADER_LINE = /^[ \t]*[\w-]+: .*$/gm
const PGP_CHECKSUM = /\n[ \t]*=[\w+/]{4}\s*$/
const PROOF = 80

/** "CERTIFICATE REQUEST" as "Certificate request", with the acronyms left alone. */
export function pemTitle(label: string): string {
  const words = label
    .split(' ')
    .map((word) => (/^(RSA|DSA|EC|DH|PGP|CRL|CMS|.*\d)$/.test(word) ? word : word.toLowerCase()))
  const title = words.join(' ').replace('openssh', 'OpenSSH')
  return title.charAt(0).toUpperCase() + title.slice(1)
}

/** One PEM block. It waits to be declared by the document around it, so that the PEM text stays a finding too. */
export const pem: Layer = {
  steps: { pem: 'PEM' },
  propose(text, _, isForced) {
    const begin = isForced ? /^-----BEGIN ([A-Z0-9 ]{1,60})-----/.exec(text) : null
    if (!begin) return []
    const end = text.lastIndexOf('-----END ')
    const body = text.slice(begin[0].length, end < 0 ? undefined : end)
    const digits = body.replace(HEADER_LINE, '').replace(PGP_CHECKSUM, '').replace(/\s+/g, '')
    const decoded = decode('base64', end < 0 ? digits.slice(0, digits.length - (digits.length % 4)) : digits)
    if (!decoded.ok || decoded.bytes.length === 0) return []
    const notes = [
      ...noteIf(end < 0, 'partial', 'The PEM block is truncated: its END line is missing.'),
      ...noteIf(body.includes('4,ENCRYPTED'), 'remark', 'The key is encrypted with a passphrase.'),
    ]
    const { bytes, repairs } = decoded
    const description = { title: pemTitle(begin[1]!), notes }
    return [{ step: 'pem', content: bytes, bits: 0, proof: PROOF, repairs, describe: () => description }]
  },
}
