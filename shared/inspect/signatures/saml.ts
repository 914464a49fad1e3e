import { utf8TextOf, type Content } from '../model/content'

const SIGNATURE_VALUE = /<(?:[\w-]{1,40}:)?SignatureValue(?:\s[^<>]{0,1000})?>([^<]+)/g
/** SAML's redirect binding signs these parameters, and puts the signature beside them. */
const SIGNED_PARAMETER = /(?:^|[?&;])(?:SAMLRequest|SAMLResponse|RelayState|SigAlg)=[^&\s]*/g
const SIGNATURE_PARAMETER = /(?:^|[?&;])Signature=([^&\s]+)/

function breaksXmlSignature(old: string, edited: string): boolean {
  if (!old.includes('http://www.w3.org/2000/09/xmldsig#')) return false
  const signatures = new Set(Array.from(old.matchAll(SIGNATURE_VALUE), ([, value]) => value))
  return [...edited.matchAll(SIGNATURE_VALUE)].some(([, value]) => signatures.has(value))
}

function breaksQuerySignature(old: string, edited: string): boolean {
  const signature = /SAMLRe(?:quest|sponse)=/.test(old) && SIGNATURE_PARAMETER.exec(old)?.[1]
  const signed = (text: string): string => text.match(SIGNED_PARAMETER)?.join('') ?? ''
  return Boolean(signature && edited.includes(signature)) && signed(old) !== signed(edited)
}

/** For a changed text that still holds its old signature. Tokens and cookies are layers, and say so themselves. */
export function staleSignatureIn(old: Content, edited: Content): string | undefined {
  const text = utf8TextOf(edited)
  if (typeof old !== 'string' || text === undefined) return undefined
  if (breaksQuerySignature(old, text))
    return 'The Signature parameter of the SAML message no longer holds, and Nibble cannot sign SAML.'
  if (!old.trimStart().startsWith('<') || !breaksXmlSignature(old, text)) return undefined
  const kind = old.includes('urn:oasis:names:tc:SAML') ? 'SAML' : 'XML'
  return `The ${kind} signature no longer holds if it covers the change, and Nibble cannot sign ${kind}.`
}
