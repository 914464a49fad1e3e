import { bytesOf, sizeOf, type Content } from './content'
import type { Document } from './documents/document'
import { readableRuns } from './evidence/readable-runs'
import type { Finding } from './finding'
import { titleOfStep } from './layers'
import type { Description } from './layers/layer'
import type { Platform } from './platform'
import type { Reading } from './reading'
import { identifyBytes } from './subjects/bytes'
import { describePlainValue } from './subjects/plain-values'
import type { Subject } from './subjects/subject'

const OPAQUE = { title: 'Bytes', mime: 'application/octet-stream', extension: 'bin' }

function subjectOfText(text: string, document: Document, platform: Platform): Subject {
  const { title, mime, extension, facts = [] } = document
  const file = mime === 'application/xml' ? identifyBytes(bytesOf(text.slice(0, 65_536)), platform) : undefined
  return file ?? { title, mime, extension, facts, ...describePlainValue(text, platform.now()) }
}

/** `claimed` is what the innermost layer says of its content. Text and signatures speak for themselves. */
function subjectOf(
  content: Content,
  document: Document | undefined,
  claimed: Description,
  platform: Platform,
): Subject {
  if (typeof content === 'string') {
    const subject = subjectOfText(content, document!, platform)
    const isFeatureless = subject.mime === 'text/plain'
    const mime = isFeatureless && /^text\/|script|json|xml/.test(claimed.mime ?? '') ? claimed.mime! : subject.mime
    return { ...subject, mime, title: (isFeatureless && claimed.title) || subject.title }
  }
  const known = identifyBytes(content, platform)
  if (known) return known.title === 'ASN.1 data' ? { ...known, title: claimed.title ?? known.title } : known
  const { runs } = readableRuns(content)
  const facts = runs.length > 0 ? [{ name: 'Readable text', value: runs.join(' · ') }] : []
  return { ...OPAQUE, title: claimed.title ?? OPAQUE.title, facts }
}

/** A finding with what its layers and its content say of themselves, and no values among its children yet. */
export function describe(label: string, reading: Reading, document: Document | undefined, platform: Platform): Finding {
  const { hops, content } = reading
  const descriptions = hops.map((hop) => hop.describe?.() ?? {})
  const subject = subjectOf(content, document, descriptions.at(-1) ?? {}, platform)
  const repairs = [...new Set(hops.flatMap((hop) => hop.repairs ?? []))]
  const parts = descriptions.flatMap(({ parts = [] }) => parts)
  return {
    label,
    layers: hops.map(({ step, source }) => ({ step, title: titleOfStep(step), content: source })),
    content,
    title: subject.title,
    mime: subject.mime,
    extension: subject.extension,
    size: sizeOf(content),
    facts: [...descriptions.flatMap(({ facts = [] }) => facts), ...subject.facts],
    notes: [
      ...(repairs.length > 0 ? [`Repaired: ${repairs.join(', ')}.`] : []),
      ...[...hops, ...descriptions, reading, subject].flatMap(({ notes = [] }) => notes),
    ],
    children: parts.map(({ label, layer, source, content }) => ({
      label,
      layers: [{ step: layer, title: titleOfStep(layer), content: source }],
      content,
      title: 'JSON',
      mime: 'application/json',
      extension: 'json',
      size: sizeOf(content),
      facts: [],
      notes: [],
      children: [],
      isPart: true,
    })),
  }
}
