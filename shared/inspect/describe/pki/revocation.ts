import { counted } from '../../model/content'
import type { Fact } from '../../model/finding'
import { factsOf, NOT_CHECKED } from '../identity'
import { isoTimeOf, momentFact } from '../moments'
import { momentOf, TAG, type Element } from '../structures/der'
import { numberOf } from '../structures/field'
import { certificatesIn } from './bundle'
import {
  algorithmName,
  at,
  childrenOf,
  isName,
  nameText,
  oidOf,
  serialOf,
  startsWith,
  tagged,
  withOid,
  type Interpreter,
} from './elements'
import { signedPartOf } from './signed'

// Revocation lists (RFC 5280) and OCSP (RFC 6960).

const LIST_NUMBER = '2.5.29.20'
const BASIC_RESPONSE = '1.3.6.1.5.5.7.48.1.1'
const MOST_NAMED = 10
// prettier-ignore
const REASONS = [
  'unspecified', 'key compromise', 'CA compromise', 'affiliation changed', 'superseded', 'cessation of operation',
  'certificate hold', undefined, 'remove from CRL', 'privilege withdrawn', 'AA compromise',
]
// prettier-ignore
const OUTCOMES = ['successful', 'malformed request', 'internal error', 'try later', undefined, 'signature required', 'unauthorized']
const STATUSES = ['good', 'revoked', 'unknown']

const isTime = (element: Element | undefined): boolean => !Number.isNaN(momentOf(element))

function updateFacts(issued: Element | undefined, next: Element | undefined, now: number): Fact[] {
  const due = momentFact('Next update', momentOf(next), now).map((fact): Fact =>
    fact.moment! < now ? { ...fact, remark: `was due ${fact.remark}`, tone: 'warning' } : fact,
  )
  return [...momentFact('This update', momentOf(issued), now), ...due]
}

const countOf = (entries: Element[]): number => entries.reduce((count, { skipped = 1 }) => count + skipped, 0)

function listed(texts: (string | undefined)[], count: number): string {
  const more = count > texts.length ? ` and ${(count - texts.length).toLocaleString('en-US')} more` : ''
  return texts.join(', ') + more
}

const serialsOf = (entries: Element[], ...path: number[]): string =>
  listed(
    entries.slice(0, MOST_NAMED).map((entry) => serialOf(at(entry, ...path))),
    countOf(entries),
  )

export const interpretRevocationList: Interpreter = (root, { platform }) => {
  const signed = signedPartOf(root)
  const [, issuer, issued, ...rest] = childrenOf(signed).slice(Number(startsWith(signed, TAG.integer)))
  if (!isName(issuer) || !isTime(issued)) return undefined
  const entries = childrenOf(rest.find(({ tag }) => tag === TAG.sequence))
  const number = at(withOid(at(tagged(signed, TAG.explicit), 0), LIST_NUMBER), -1, 0)
  return {
    title: 'Certificate revocation list',
    mime: 'application/pkix-crl',
    extension: 'crl',
    facts: [
      ...factsOf({ Issuer: nameText(issuer) }),
      ...updateFacts(issued, rest[0], platform.now()),
      ...factsOf({
        Revoked: counted(countOf(entries), 'certificate'),
        Serials: serialsOf(entries, 0),
        Number: typeof number?.value === 'bigint' ? String(number.value) : undefined,
        Algorithm: algorithmName(at(root, 1)),
      }),
      NOT_CHECKED,
    ],
  }
}

const isCertificateId = (id: Element | undefined): boolean =>
  startsWith(id, TAG.sequence, TAG.octets, TAG.octets, TAG.integer)

export const interpretOcspRequest: Interpreter = (root) => {
  const requests = childrenOf(tagged(at(root, 0), TAG.sequence))
  if (requests.length === 0 || !requests.every((request) => isCertificateId(at(request, 0)))) return undefined
  return {
    title: 'OCSP request',
    mime: 'application/ocsp-request',
    facts: factsOf({ Serial: serialsOf(requests, 0, 3), Hash: algorithmName(at(requests[0], 0, 0)) }),
  }
}

function answerFacts(answer: Element, now: number): Fact[] {
  const [id, status, issued] = childrenOf(answer)
  const value = STATUSES[(status?.tag ?? -1) & 31]
  if (!value) return []
  const reason = REASONS[numberOf(at(status, 1, 0)) ?? -1]
  const since = isoTimeOf(momentOf(at(status, 0)))
  const remark = since && `since ${since}${reason ? `: ${reason}` : ''}`
  return [
    ...factsOf({ Serial: serialOf(at(id, 3)) }),
    // "Good" gets no colour, since nothing here shows who said it.
    { name: 'Status', value, ...(remark && { remark, tone: 'bad' }) },
    ...updateFacts(issued, at(answer, 3)?.tag === TAG.explicit ? at(answer, 3, 0) : undefined, now),
  ]
}

export const interpretOcspResponse: Interpreter = (root, { bytes, platform }) => {
  const outcome = startsWith(root, TAG.enumerated) ? OUTCOMES[numberOf(at(root, 0)) ?? -1] : undefined
  const isBasic = oidOf(at(root, 1, 0, 0)) === BASIC_RESPONSE
  if (!outcome || !(isBasic || (childrenOf(root).length === 1 && outcome !== OUTCOMES[0]))) return undefined
  const response = at(root, 1, 0, 1, 0)
  const data = at(response, 0)
  const answers = childrenOf(tagged(data, TAG.sequence))
  const now = platform.now()
  return {
    title: 'OCSP response',
    mime: 'application/ocsp-response',
    facts: [
      ...factsOf({ Response: outcome, Answers: answers.length > 1 ? String(answers.length) : undefined }),
      ...answers.slice(0, MOST_NAMED).flatMap((answer) => answerFacts(answer, now)),
      ...momentFact('Produced', momentOf(tagged(data, TAG.generalizedTime)), now),
      ...factsOf({ Responder: startsWith(at(data, 0), TAG.sequence) ? nameText(at(data, 0, 0)) : undefined }),
      ...(isBasic ? [NOT_CHECKED] : []),
    ],
    inner: certificatesIn(childrenOf(at(tagged(response, TAG.explicit), 0)), bytes),
  }
}
