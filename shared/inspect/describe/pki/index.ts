import { counted } from '../../model/content'
import { isElement, TAG, type Element } from '../structures/der'
import type { Field } from '../structures/field'
import type { Interpretation, Subject } from '../structures/kind'
import { certificatesIn, interpretPkcs12, interpretPkcs7 } from './bundle'
import { interpretCertificate, partsOfCertificate } from './certificate'
import type { Interpreter } from './elements'
import { interpretKey, interpretSignature } from './keys'
import { interpretRequest } from './request'
import { interpretOcspRequest, interpretOcspResponse, interpretRevocationList } from './revocation'

const INTERPRETERS: Interpreter[] = [
  interpretCertificate,
  interpretRequest,
  interpretRevocationList,
  interpretPkcs7,
  interpretPkcs12,
  interpretOcspRequest,
  interpretOcspResponse,
  interpretSignature,
  interpretKey,
]

export function interpretDer(root: Field, subject: Subject): Interpretation {
  const elements = isElement(root) ? [root] : (root.children as Element[])
  if (elements.length > 1 && elements.every(partsOfCertificate)) {
    const inner = certificatesIn(elements, subject.bytes)
    return {
      title: 'Certificates',
      facts: [{ name: 'Holds', value: counted(inner.length, 'certificate') }],
      inner,
      isSummary: true,
    }
  }
  // OpenSSL puts the uses that it trusts a certificate for after it.
  const [first] = elements
  const isOne = elements.length === 1 || (elements.length === 2 && partsOfCertificate(first!))
  for (const interpret of isOne && first!.tag === TAG.sequence ? INTERPRETERS : []) {
    const said = interpret(first!, subject)
    if (said) return { inner: [], isSummary: true, ...said }
  }
  return { isGeneric: true }
}
