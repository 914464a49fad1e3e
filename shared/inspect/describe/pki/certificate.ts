import { hex } from '@scure/base'
import { factsOf } from '../identity'
import { keyKindText } from '../key-kind'
import { expiryFact, startFact } from '../moments'
import { TAG, type Element } from '../structures/der'
import { at, childrenOf, isName, nameChildren, wholeBytes, type Interpreter } from './elements'
import { signedPartOf } from './signed'

export const CERTIFICATE_MIME = 'application/pkix-cert'
export const TRUST_FACT = { name: 'Trust', value: 'not checked' }

/** Undefined for ASN.1 of another shape. */
export function partsOfCertificate(root: Element): Record<'issuer' | 'subject' | 'key', Element> | undefined {
  const signed = signedPartOf(root)
  const [serial, , issuer, , subject, key] = childrenOf(signed).slice(Number(at(signed, 0)?.tag === TAG.explicit))
  const fits = serial?.tag === TAG.integer && isName(issuer) && isName(subject) && at(key, 1)?.tag === TAG.bits
  return fits ? { issuer: issuer!, subject: subject!, key: key! } : undefined
}

export const interpretCertificate: Interpreter = (root, { bytes, platform }) => {
  const der = wholeBytes(root, bytes)
  const certificate = partsOfCertificate(root) && platform.readCertificate(der)
  if (!certificate) return undefined
  nameChildren(root, 'tbsCertificate', 'signatureAlgorithm', 'signature')
  const version = at(root, 0, 0)!.tag === TAG.explicit ? ['version'] : []
  nameChildren(at(root, 0), ...version, 'serialNumber', 'signature', 'issuer', 'validity', 'subject', 'publicKey')

  const { subject, issuer, names, notBefore, notAfter, serial, key, isAuthority } = certificate
  const fingerprint = hex
    .encode(platform.sha256(der))
    .toUpperCase()
    .replace(/..(?!$)/g, '$&:')
  return {
    title: 'Certificate',
    mime: CERTIFICATE_MIME,
    extension: 'cer',
    facts: [
      ...factsOf({ Subject: subject }),
      ...factsOf({ Issuer: issuer }).map((fact) => (issuer === subject ? { ...fact, remark: 'self-issued' } : fact)),
      ...factsOf({ Names: names.join(', ') }),
      ...startFact(notBefore, platform.now()),
      ...expiryFact(notAfter, platform.now()),
      ...factsOf({
        Key: key && keyKindText(key),
        Role: isAuthority ? 'certificate authority' : undefined,
        Serial: serial,
        'SHA-256 fingerprint': fingerprint,
      }),
      TRUST_FACT,
    ],
  }
}
