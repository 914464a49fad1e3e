import { bytesOf, byteLength, type Content } from '../model/content'
import type { Document } from '../find/document'
import { repairNotes } from '../model/notes'
import { readableRuns } from '../peel/evidence/readable-runs'
import type { Finding } from '../model/finding'
import { titleOfStep } from '../peel/layers'
import type { Description, InnerValue, InspectionContext } from '../peel/layers/layer'
import type { Platform } from '../platform'
import type { Reading } from '../peel/reading'
import { identifyBytes } from './bytes'
import { describePlainValue } from './plain-values'
import type { Identity } from './identity'

const OPAQUE = { title: 'Bytes', mime: 'application/octet-stream', extension: 'bin' }

function identityOfText(text: string, document: Document, platform: Platform): Identity {
  const { title, mime, extension, facts = [] } = document
  const file = mime === 'application/xml' ? identifyBytes(bytesOf(text.slice(0, 65_536)), platform) : undefined
  return file ?? { title, mime, extension, facts, ...describePlainValue(text, platform.now()) }
}

/** `claimed` is what the innermost layer says of its content. Text and signatures speak for themselves. */
function identityOf(
  content: Content,
  document: Document | undefined,
  claimed: Description,
  platform: Platform,
): Identity {
  if (typeof content === 'string') {
    const identity = identityOfText(content, document!, platform)
    const isFeatureless = identity.mime === 'text/plain'
    const mime = isFeatureless && /^text\/|script|json|xml/.test(claimed.mime ?? '') ? claimed.mime! : identity.mime
    return { ...identity, mime, title: (isFeatureless && claimed.title) || identity.title }
  }
  const known = identifyBytes(content, platform)
  if (known) return known.title === 'ASN.1 data' ? { ...known, title: claimed.title ?? known.title } : known
  const { runs } = readableRuns(content)
  const facts = runs.length > 0 ? [{ name: 'Readable text', value: runs.join(' · ') }] : []
  return { ...OPAQUE, title: claimed.title ?? OPAQUE.title, facts }
}

/** A finding with what its layers and its content say of themselves, and the values that those hold, still to be read. */
export function describe(
  label: string,
  reading: Reading,
  document: Document | undefined,
  { platform }: InspectionContext,
): { finding: Finding; inner: InnerValue[] } {
  const { peeled, content } = reading
  const descriptions = peeled.map((layer) => layer.describe?.() ?? {})
  const identity = identityOf(content, document, descriptions.at(-1) ?? {}, platform)
  const parts = descriptions.flatMap(({ parts = [] }) => parts)
  const finding: Finding = {
    label,
    layers: peeled.map(({ step, source }) => ({ step, title: titleOfStep(step), content: source })),
    content,
    title: identity.title,
    mime: identity.mime,
    extension: identity.extension,
    size: byteLength(content),
    facts: [...descriptions.flatMap(({ facts = [] }) => facts), ...identity.facts],
    notes: [
      ...repairNotes(peeled.flatMap(({ repairs = [] }) => repairs)),
      ...[...peeled, ...descriptions, reading, identity].flatMap(({ notes = [] }) => notes),
    ],
    structure: descriptions.at(-1)?.structure ?? identity.structure,
    takesKey: descriptions.some(({ takesKey }) => takesKey),
    children: parts.map(({ label, layer, source, content }) => ({
      label,
      layers: [{ step: layer, title: titleOfStep(layer), content: source }],
      content,
      title: 'JSON',
      mime: 'application/json',
      extension: 'json',
      size: byteLength(content),
      facts: [],
      notes: [],
      children: [],
      isPart: true,
    })),
  }
  return { finding, inner: [...descriptions, identity].flatMap(({ inner = [] }) => inner) }
}
