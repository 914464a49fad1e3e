import type { Fact, Finding } from '../../model/finding'
import { bytesOf } from '../../model/content'
import type { InspectionContext } from '../../peel/layers/layer'
import { PRIVATE_KEY_NOTE } from '../identity'
import { isElement, readDer, type Element } from '../structures/der'
import { Scan } from '../structures/scan'
import { CERTIFICATE_MIME, partsOfCertificate, TRUST_FACT } from './certificate'
import { nameText, wholeBytes } from './elements'
import { isSignedWith } from './signed'

// What certificates and keys that were copied together say of each other.

/** A key is compared with so many certificates at most. With more, nothing is said of a key that fits none. */
const MOST_COMPARED = 16

interface Certificate {
  finding: Finding
  root: Element
  subject: string
  issuer: string
  key: Uint8Array
}

function certificateOf(finding: Finding): Certificate {
  const bytes = bytesOf(finding.content)
  const read = readDer(new Scan(bytes))
  const root = isElement(read) ? read : (read.children![0] as Element)
  const { subject, issuer, key } = partsOfCertificate(root)!
  return { finding, root, subject: nameText(subject), issuer: nameText(issuer), key: wholeBytes(key, bytes) }
}

const isCertificate = ({ mime, structure }: Finding): boolean => mime === CERTIFICATE_MIME && structure !== undefined
const isPrivateKey = ({ notes, extension }: Finding): boolean => extension === 'der' && notes.includes(PRIVATE_KEY_NOTE)

/** X.509 compares names without regard to case or spacing. */
const comparable = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ')

function addFact({ facts }: Finding, fact: Fact): void {
  facts.splice(facts.at(-1) === TRUST_FACT ? -1 : facts.length, 0, fact)
}

function chainFact(own: Certificate, next: Certificate, { platform }: InspectionContext): Fact {
  const notSigned = { name: 'Chain', value: 'not signed by the next certificate' }
  if (comparable(own.issuer) !== comparable(next.subject)) {
    return own.issuer === own.subject
      ? { ...notSigned, remark: 'it is self-issued' }
      : { ...notSigned, remark: 'the next one is not its issuer', tone: 'warning' }
  }
  const holds = isSignedWith(own.root, bytesOf(own.finding.content), next.key, platform)
  if (holds === undefined)
    return { name: 'Chain', value: 'not checked', remark: 'Nibble cannot check this algorithm', tone: 'warning' }
  return holds
    ? { name: 'Chain', value: 'signed by the next certificate', tone: 'good' }
    : { ...notSigned, remark: 'the next one has its issuer’s name, but the signature does not hold', tone: 'bad' }
}

function relateChain(findings: Finding[], context: InspectionContext): void {
  let own: Certificate | undefined
  for (const finding of findings.length > 1 ? findings : []) {
    if (!context.budget.hasTime()) return
    const next = certificateOf(finding)
    if (own) addFact(own.finding, chainFact(own, next, context))
    own = next
  }
}

function relateKey(key: Finding, certificates: Finding[], { platform }: InspectionContext): void {
  let isSure = certificates.length <= MOST_COMPARED
  for (const finding of certificates.slice(0, MOST_COMPARED)) {
    const { subject, key: publicKey } = certificateOf(finding)
    const matches = platform.isKeyPair(bytesOf(key.content), publicKey)
    isSure &&= matches !== undefined
    if (!matches) continue
    addFact(key, { name: 'Certificate', value: 'matches', ...(subject && { remark: subject }), tone: 'good' })
    return addFact(finding, { name: 'Private key', value: 'matches', tone: 'good' })
  }
  const remark =
    certificates.length > 1
      ? `none of the ${certificates.length} beside it has this key`
      : 'the one beside it has another key'
  if (isSure) addFact(key, { name: 'Certificate', value: 'does not match', remark, tone: 'bad' })
}

/** Gives the certificates under a finding, and the private keys that have met none yet. */
function relateBelow(finding: Finding, context: InspectionContext): { certificates: Finding[]; keys: Finding[] } {
  if (isCertificate(finding)) return { certificates: [finding], keys: [] }
  if (finding.children.length === 0) return { certificates: [], keys: isPrivateKey(finding) ? [finding] : [] }
  relateChain(finding.children.filter(isCertificate), context)
  const below = finding.children.map((child) => relateBelow(child, context))
  const [certificates, keys] = [below.flatMap((one) => one.certificates), below.flatMap((one) => one.keys)]
  if (certificates.length === 0) return { certificates, keys }
  for (const key of keys) if (context.budget.hasTime()) relateKey(key, certificates, context)
  return { certificates, keys: [] }
}

/** Says of each certificate whether the next one signed it, and of each private key whether it fits the nearest ones. */
export function relateKeys(root: Finding, context: InspectionContext): void {
  relateBelow(root, context)
}
