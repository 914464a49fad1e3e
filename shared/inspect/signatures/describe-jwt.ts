import { utf8TextOf, type Content } from '../model/content'
import type { Fact } from '../model/finding'
import { note, noteIf, type Note } from '../model/notes'
import type { Description, InnerValue, InspectionContext } from '../peel/layers/layer'
import { checkJson, jsonScalars, parseJsonString } from '../syntax/json'
import { expiryFact, momentFact, startFact } from '../describe/moments'
import { checkSignature } from './jws'
import type { Header, Token } from './token'

const NAMED_CLAIMS = { sub: 'Subject', iss: 'Issuer', aud: 'Audience' }
const TIMED_CLAIMS = {
  exp: expiryFact,
  nbf: startFact,
  iat: (moment: number, now: number) => momentFact('Issued', moment, now),
}
/** As seconds this is the year 5138; as milliseconds, 1973. */
const SURELY_MILLISECONDS = 1e11

function headerFacts(header: Header, names: Record<string, string>): Fact[] {
  return Object.entries(names).flatMap(([field, name]) => {
    const value = header[field]
    return typeof value === 'string' ? [{ name, value }] : []
  })
}

/** The chain of the key, which is Base64 of DER even in a JWT. */
function certificatesIn({ x5c }: Header): InnerValue[] {
  const chain: unknown[] = Array.isArray(x5c) ? x5c : []
  return chain.flatMap((content, index) =>
    typeof content === 'string' ? [{ label: `Header: x5c[${index}]`, content, declared: ['base64'] }] : [],
  )
}

/** The registered claims as they are written, so that a big integer keeps its digits. */
function readClaims(payload: Content): Map<string, string[]> {
  const claims = new Map<string, string[]>()
  const text = utf8TextOf(payload)
  if (text === undefined || !checkJson(text)) return claims
  for (const { path, kind, start, end } of jsonScalars(text)) {
    const [name = '', index] = path
    if (!(name in NAMED_CLAIMS || name in TIMED_CLAIMS) || path.length > 2 || typeof index === 'string') continue
    const written = text.slice(start, end)
    // Of two claims with one name, the last counts.
    if (!index || !claims.has(String(name))) claims.set(String(name), [])
    claims.get(String(name))!.push(kind === 'string' ? (parseJsonString(written) ?? written) : written)
  }
  return claims
}

function describeTimes(claims: Map<string, string[]>, now: number): { facts: Fact[]; notes: Note[] } {
  const facts: Fact[] = []
  const notes: Note[] = []
  for (const [claim, factOf] of Object.entries(TIMED_CLAIMS)) {
    const written = claims.get(claim)?.[0]
    if (written === undefined) continue
    const seconds = /^-?\d/.test(written) ? Number(written) : NaN
    const fact = factOf(seconds * 1000, now)
    // The pane shows a date beside each number, so only the expiry and what is wrong need saying again.
    facts.push(...fact.map((one) => (claim === 'exp' || one.trouble ? one : { ...one, isInContent: true })))
    if (fact.length === 0) notes.push(note('remark', `${claim} is not a number of seconds.`))
    else if (seconds > SURELY_MILLISECONDS)
      notes.push(note('remark', `${claim} looks like milliseconds, but a JWT counts seconds.`))
  }
  return { facts, notes }
}

function alphabetWarnings(parts: string[]): Note[] {
  const token = parts.join('.')
  return [
    ...noteIf(
      /[+/]/.test(token),
      'remark',
      'The token holds + or /, which is Base64 and not Base64url: most libraries will refuse it.',
    ),
    ...noteIf(token.includes('='), 'remark', 'The token holds = padding, which a JWT must leave out.'),
  ]
}

/** With no dot after it, only its own syntax can show that a payload is all there. */
function cutPayloadNotes({ parts }: Token, payload: Content): Note[] {
  const isWhole = parts.length > 2 || checkJson(utf8TextOf(payload) ?? '')?.state === 'whole'
  return noteIf(!isWhole, 'partial', 'The token stops inside its payload.')
}

export function describeJws(token: Token, payload: Content, context: InspectionContext): Description {
  const claims = readClaims(payload)
  const times = describeTimes(claims, context.platform.now())
  const signature = checkSignature(token, context)
  const named = Object.entries(NAMED_CLAIMS).flatMap(([claim, name]) => {
    const value = claims.get(claim)?.join(', ')
    return value ? [{ name, value, isInContent: true }] : []
  })
  return {
    facts: [
      ...times.facts,
      ...named,
      ...headerFacts(token.header, { alg: 'Algorithm', kid: 'Key ID' }),
      signature.fact,
    ],
    notes: [...signature.notes, ...cutPayloadNotes(token, payload), ...alphabetWarnings(token.parts), ...times.notes],
    takesKey: true,
    inner: certificatesIn(token.header),
    parts: [{ label: 'Header', layer: 'base64url', source: token.parts[0]!, content: token.headerText }],
  }
}

export function describeJwe({ header, parts }: Token): Description {
  return {
    facts: headerFacts(header, { alg: 'Algorithm', enc: 'Encryption', kid: 'Key ID', cty: 'Content type' }),
    notes: [
      note('partial', 'The content is encrypted: only the header can be read.'),
      ...noteIf(parts.length < 5, 'partial', `The token is truncated: it has ${parts.length} of its 5 parts.`),
      ...alphabetWarnings(parts),
    ],
  }
}
