import type { Fact } from '../model/finding'
import { NOT_CHECKED } from './identity'

const ROOT = /<(?:[\w-]{1,40}:)?(AuthnRequest|Response|LogoutRequest|LogoutResponse|Assertion)\s/
const SAMPLE = 262_144
const element = (name: string): RegExp => new RegExp(`<(?:[\\w-]{1,40}:)?${name}(?:\\s[^<>]*)?>([^<]{1,1000})<`)
const attribute = (name: string): RegExp => new RegExp(`\\s${name}=["']([^"']{1,1000})["']`)

const FIELDS = {
  Issuer: element('Issuer'),
  Subject: element('NameID'),
  Audience: element('Audience'),
  Destination: attribute('(?:Destination|AssertionConsumerServiceURL)'),
  Status: /StatusCode\s+Value=["'][^"']{0,200}:(\w+)["']/,
  Issued: attribute('IssueInstant'),
  Expires: attribute('NotOnOrAfter'),
}

/** Undefined for other XML. */
export function samlFacts(xml: string): { title: string; facts: Fact[] } | undefined {
  const text = xml.slice(0, SAMPLE)
  const kind = text.includes('urn:oasis:names:tc:SAML') ? ROOT.exec(text)?.[1] : undefined
  if (!kind) return undefined
  const facts = Object.entries(FIELDS).flatMap(([name, pattern]): Fact[] => {
    const value = pattern.exec(text)?.[1]?.trim()
    return value ? [{ name, value }] : []
  })
  if (text.includes('SignatureValue')) facts.push(NOT_CHECKED)
  return { title: `SAML ${kind}`, facts }
}
