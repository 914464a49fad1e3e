import { resolveCharset } from '../../codecs/charsets/labels'
import { openDocument } from '../find'
import type { Content } from '../model/content'
import type { Finding, PeeledLayer } from '../model/finding'
import type { Note } from '../model/notes'
import { BYTE_LAYERS, TEXT_LAYERS } from '../peel/layers'
import { charsets } from '../peel/layers/charsets'
import type { Layer } from '../peel/layers/layer'

/** The layer that takes a step off, and whether it takes it off text or off bytes. */
export function layerOf(step: string): { ofText?: Layer; ofBytes?: Layer<Uint8Array> } {
  const hasStep = ({ steps }: Pick<Layer<Content>, 'steps'>): boolean => Object.hasOwn(steps, step)
  const ofText = TEXT_LAYERS.find(hasStep)
  if (ofText) return { ofText }
  return { ofBytes: BYTE_LAYERS.find(hasStep) ?? (resolveCharset(step) ? charsets : undefined) }
}

/** The token that a part is the header of. Tokens may lie inside one another, and their headers come in that order. */
export const layerWithPart = ({ layers, children }: Finding, part: Finding): PeeledLayer | undefined =>
  layers.filter(({ step }) => step === 'jwt')[children.filter(({ isPart }) => isPart).indexOf(part)]

/** Its padding or the document around it shows where it ends. */
function hasSureEnd({ layers: [outermost], place }: Finding, parent: Finding | undefined): boolean {
  const isInDocument = place && parent?.mime !== 'text/plain' && !parent?.notes.some(({ kind }) => kind === 'partial')
  return Boolean(isInDocument) || (typeof outermost?.content === 'string' && outermost.content.trimEnd().endsWith('='))
}

/** The notes that say that a value is cut off or damaged. A password that starts like JSON is neither. */
export function doubtsAbout(finding: Finding, parent: Finding | undefined): Note[] {
  const { content, notes, layers } = finding
  const doubts = notes.filter(({ kind }) => kind === 'partial' || kind === 'fault')
  if (doubts.length === 0 || typeof content !== 'string') return doubts
  const ofSyntax = new Set(openDocument(content).notes?.map(({ text }) => text))
  const isWhole = layers.length === 0 || hasSureEnd(finding, parent)
  return doubts.filter(({ kind, text }) => !ofSyntax.has(text) || (kind === 'partial' && !isWhole))
}

/** Why a finding, and so all that is inside it, cannot be written back. */
export function whyReadOnly(finding: Finding, parent: Finding | undefined): string | undefined {
  const { layers, place } = finding
  if (layers.some(({ step }) => step === 'jwe')) return 'An encrypted token cannot be written back.'
  if (parent && !place && !layerWithPart(parent, finding))
    return `A value inside ${parent.title} cannot be written back by itself.`
  // With no layer, every character that is not edited stays as it is.
  const partial = layers.length > 0 && doubtsAbout(finding, parent).find(({ kind }) => kind === 'partial')
  if (partial) return `Only a whole value can be written back. ${partial.text}`
  const oneWay = layers.find(({ step }) => {
    const { ofText, ofBytes } = layerOf(step)
    return !(ofText ?? ofBytes)?.wrap
  })
  return oneWay && `${oneWay.title} cannot be written back.`
}
