import { isSurelyQuotedPrintable } from '../peel/layers/quoted-printable'
import { csv } from './csv'
import { curl } from './curl'
import type { Document, DocumentKind } from './document'
import { env } from './env'
import { headers } from './headers'
import { json } from './json'
import { otpauth } from './otpauth'
import { runningText } from './text'
import { url } from './url'
import { xml } from './xml'
import { yaml } from './yaml'

/** The first that knows a text opens it. */
const KINDS: DocumentKind[] = [json, xml, curl, otpauth, headers, env, url, yaml, csv]

export function openDocument(text: string): Document {
  for (const kind of KINDS) {
    const document = kind(text)
    if (document) return document
  }
  return runningText(text)
}

/** Whether escapes of this kind in the text belong to its values, so that undoing them all at once would blur those. */
export function ownsEscapes(text: string, step: string): boolean {
  if (step === 'quoted-printable' && isSurelyQuotedPrintable(text))
    return [json, curl, headers].some((kind) => kind(text))
  const kind = KINDS.find((kind) => kind(text))
  if (kind !== url) return kind !== undefined
  return (step === 'url' || step === 'form') && text.includes('=')
}
