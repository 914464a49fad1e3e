import { bytesOf, byteLength } from '../model/content'
import type { Document } from '../find/document'
import { repairNotes, type Note } from '../model/notes'
import type { Finding } from '../model/finding'
import { titleOfStep } from '../peel/layers'
import type { Description, InnerValue, InspectionContext } from '../peel/layers/layer'
import type { Platform } from '../platform'
import type { Reading } from '../peel/reading'
import { describeWebhook } from '../signatures/webhooks'
import { describeBytes, identifyFile } from './bytes'
import { describePlainValue } from './plain-values'
import type { Identity } from './identity'

function identityOfText(text: string, document: Document, platform: Platform): Identity {
  const { title, mime, extension, facts = [] } = document
  const file = mime === 'application/xml' ? identifyFile(bytesOf(text.slice(0, 65_536)), platform) : undefined
  const plain = describePlainValue(text, platform.now())
  return file ?? { title: plain?.title ?? title, mime, extension, facts: [...facts, ...(plain?.facts ?? [])] }
}

/** `claimed` is what the innermost layer says of its content. Text and signatures speak for themselves. */
function identityOf(
  label: string,
  { content, peeled }: Reading,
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
  const identity = describeBytes({ bytes: content, label, platform }, peeled.at(-1)?.step)
  return { ...identity, title: (identity.isGeneric && claimed.title) || identity.title }
}

/** A layer that found the value cut has said so already, and knows more of where. */
function newNotes({ notes = [] }: Identity, said: Note[]): Note[] {
  const isKnownCut = said.some(({ kind }) => kind === 'partial' || kind === 'fault')
  return isKnownCut ? notes.filter(({ kind }) => kind !== 'partial') : notes
}

/** A finding with what its layers and its content say of themselves, and the values that those hold, still to be read. */
export function describe(
  label: string,
  reading: Reading,
  document: Document | undefined,
  context: InspectionContext,
): { finding: Finding; inner: InnerValue[] } {
  const { peeled, content } = reading
  const descriptions = peeled.map((layer) => layer.describe?.() ?? {})
  const identity = identityOf(label, reading, document, descriptions.at(-1) ?? {}, context.platform)
  const webhook = typeof content === 'string' ? describeWebhook(content, context) : undefined
  if (webhook) descriptions.unshift(webhook)
  const said = [...peeled, ...descriptions, reading].flatMap(({ notes = [] }) => notes)
  // A layer that is there twice says the same twice.
  const notes = said.filter(({ text }, i) => said.findIndex((other) => other.text === text) === i)
  const parts = descriptions.flatMap(({ parts = [] }) => parts)
  const finding: Finding = {
    label,
    layers: peeled.map(({ step, source }) => ({ step, title: titleOfStep(step), content: source })),
    content,
    title: webhook?.title ?? identity.title,
    mime: identity.mime,
    extension: identity.extension,
    size: byteLength(content),
    facts: [...descriptions.flatMap(({ facts = [] }) => facts), ...identity.facts],
    notes: [...repairNotes(peeled.flatMap(({ repairs = [] }) => repairs)), ...notes, ...newNotes(identity, notes)],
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
