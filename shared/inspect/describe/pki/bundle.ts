import { concatenated } from '../../../base/concatenated'
import { counted } from '../../model/content'
import { note } from '../../model/notes'
import type { InnerValue } from '../../peel/layers/layer'
import { factsOf, NOT_CHECKED } from '../identity'
import { momentFact } from '../moments'
import { momentOf, TAG, type Element } from '../structures/der'
import { numberOf } from '../structures/field'
import type { Interpretation, Subject } from '../structures/kind'
import { TRUST_FACT } from './certificate'
import {
  algorithmName,
  at,
  childrenOf,
  nameText,
  oidOf,
  serialOf,
  startsWith,
  tagged,
  wholeBytes,
  withOid,
  type Interpreter,
} from './elements'

// PKCS #7, which is also CMS (RFC 5652), and PKCS #12.

const PKCS7 = '1.2.840.113549.1.7'
const SIGNED_DATA = `${PKCS7}.2`
const ENCRYPTED = [`${PKCS7}.3`, `${PKCS7}.6`, '1.2.840.113549.1.9.16.1.23']
const SIGNING_TIME = '1.2.840.113549.1.9.5'
const PKCS12_VERSION = 3
const MOST_NAMED = 5

const numbered = (elements: Element[], noun: string, bytes: Uint8Array): InnerValue[] =>
  elements.map((element, index) => ({
    label: `${noun} ${index + 1}`,
    content: wholeBytes(element, bytes),
    isAlwaysShown: true,
  }))

export const certificatesIn = (elements: Element[], bytes: Uint8Array): InnerValue[] =>
  numbered(elements, 'certificate', bytes)

/** BER may write a string in pieces. */
const octetsOf = (element: Element): Uint8Array =>
  element.tag === TAG.octets || !element.children ? element.content : concatenated(element.children.map(octetsOf))

/** Signers and recipients are named by their certificate. */
const partiesOf = (list: Element | undefined): string =>
  childrenOf(list)
    .slice(0, MOST_NAMED)
    .filter((party) => startsWith(at(party, 1), TAG.sequence, TAG.integer))
    .map((party) => `serial ${serialOf(at(party, 1, 1))} of ${nameText(at(party, 1, 0))}`)
    .join('; ')

function interpretSignedData(data: Element | undefined, { bytes, platform }: Subject): Interpretation {
  const certificates = childrenOf(tagged(data, TAG.explicit))
  const lists = childrenOf(tagged(data, TAG.explicit + 1))
  const signers = at(data, -1)
  const isSigned = childrenOf(signers).length > 0
  const held = at(data, 2, 1, 0)
  const content = held && (held.tag === TAG.sequence ? wholeBytes(held, bytes) : octetsOf(held))
  const signedAt = at(withOid(tagged(at(signers, 0), TAG.explicit), SIGNING_TIME), 1, 0)
  return {
    title: isSigned ? 'PKCS #7 signed data' : 'PKCS #7 certificate bundle',
    extension: isSigned ? (content ? 'p7m' : 'p7s') : 'p7b',
    facts: [
      ...factsOf({
        Holds: counted(certificates.length, 'certificate') + (lists.length ? `, ${counted(lists.length, 'CRL')}` : ''),
        Signer: partiesOf(signers),
        Content: isSigned && !content ? 'not included' : undefined,
      }),
      ...momentFact('Signed', momentOf(signedAt), platform.now()),
      isSigned ? NOT_CHECKED : TRUST_FACT,
    ],
    inner: [
      ...(content?.length ? [{ label: 'content', content, isAlwaysShown: true }] : []),
      ...certificatesIn(certificates, bytes),
      ...numbered(lists, 'CRL', bytes),
    ],
  }
}

export const interpretPkcs7: Interpreter = (root, subject) => {
  const [type, data] = [oidOf(at(root, 0)) ?? '', at(root, 1, 0)]
  const mime = 'application/pkcs7-mime'
  if (type === SIGNED_DATA && startsWith(data, TAG.integer, TAG.set, TAG.sequence))
    return { mime, ...interpretSignedData(data, subject) }
  if (!ENCRYPTED.includes(type)) return undefined
  return {
    title: 'PKCS #7 encrypted data',
    mime,
    extension: 'p7m',
    facts: factsOf({
      Recipient: partiesOf(tagged(data, TAG.set)),
      Cipher: algorithmName(at(tagged(data, TAG.sequence), 1)),
    }),
    notes: [note('remark', 'The content is encrypted.')],
  }
}

export const interpretPkcs12: Interpreter = (root) => {
  if (numberOf(at(root, 0)) !== PKCS12_VERSION || !oidOf(at(root, 1, 0))?.startsWith(`${PKCS7}.`)) return undefined
  return {
    title: 'PKCS #12 key store',
    mime: 'application/pkcs12',
    extension: 'p12',
    facts: factsOf({ 'Integrity hash': algorithmName(at(root, 2, 0, 0)) }),
    notes: [
      note(
        'remark',
        'Such a file usually holds a private key and its certificates, under a password. It is not opened.',
      ),
    ],
  }
}
