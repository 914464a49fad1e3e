import type { Fact } from '../../model/finding'
import { factsOf, NOT_CHECKED } from '../identity'
import { keyKindText } from '../key-kind'
import { TAG } from '../structures/der'
import {
  algorithmName,
  at,
  childrenOf,
  generalNameText,
  isName,
  nameChildren,
  nameText,
  startsWith,
  wholeBytes,
  withOid,
  type Interpreter,
} from './elements'
import { isSignedWith, signedPartOf } from './signed'

/** PKCS #9's attribute for the extensions that are asked for, and Microsoft's older one. */
const EXTENSION_REQUESTS = ['1.2.840.113549.1.9.14', '1.3.6.1.4.1.311.2.1.14']
const ALTERNATIVE_NAMES = '2.5.29.17'

function signatureFact(holds: boolean | undefined): Fact {
  if (holds === undefined) return { ...NOT_CHECKED, remark: 'Nibble cannot check this algorithm' }
  const fact = { name: 'Signature', role: 'signature', remark: 'checked with the request’s own key' } as const
  return holds
    ? { ...fact, value: 'valid', tone: 'good' }
    : { ...fact, value: 'invalid', tone: 'bad', trouble: 'invalid signature' }
}

/** PKCS #10. */
export const interpretRequest: Interpreter = (root, { bytes, platform }) => {
  const signed = signedPartOf(root)
  const [, subject, key, attributes] = childrenOf(signed)
  if (!startsWith(signed, TAG.integer) || !isName(subject) || !startsWith(key, TAG.sequence, TAG.bits)) return undefined
  nameChildren(root, 'requestInfo', 'signatureAlgorithm', 'signature')
  nameChildren(signed, 'version', 'subject', 'publicKey', 'attributes')

  const extensions = at(EXTENSION_REQUESTS.map((oid) => withOid(attributes, oid)).find(Boolean), 1, 0)
  const names = childrenOf(at(withOid(extensions, ALTERNATIVE_NAMES), -1, 0))
  const publicKey = wholeBytes(key!, bytes)
  const kind = platform.readKey(publicKey)?.kind
  return {
    title: 'Certificate request',
    mime: 'application/pkcs10',
    extension: 'p10',
    facts: [
      ...factsOf({
        Subject: nameText(subject),
        Names: names.map(generalNameText).join(', '),
        Key: kind ? keyKindText(kind) : algorithmName(at(key, 0)),
        Algorithm: algorithmName(at(root, 1)),
      }),
      signatureFact(isSignedWith(root, bytes, publicKey, platform)),
    ],
  }
}
