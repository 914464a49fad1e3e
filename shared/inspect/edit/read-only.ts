import { resolveCharset } from '../../codecs/charsets/labels'
import type { Content } from '../model/content'
import type { Finding } from '../model/finding'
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

/** The layers whose headers are a finding's parts, in the order of those parts. */
export const layersWithParts = ({ layers }: Finding): Finding['layers'] => layers.filter(({ step }) => step === 'jwt')

/** Why a finding, and so all that is inside it, cannot be written back. */
export function whyReadOnly(finding: Finding, parent: Finding | undefined): string | undefined {
  const { layers, notes, place, isPart } = finding
  if (layers.some(({ step }) => step === 'jwe')) return 'An encrypted token cannot be written back.'
  if (parent && !place && !(isPart && layersWithParts(parent).length > 0))
    return `A value inside ${parent.title} cannot be written back by itself.`
  // With no layer, every character that is not edited stays as it is.
  const partial = layers.length > 0 && notes.find(({ kind }) => kind === 'partial')
  if (partial) return `Only a whole value can be written back. ${partial.text}`
  const oneWay = layers.find(({ step }) => {
    const { ofText, ofBytes } = layerOf(step)
    return !(ofText ?? ofBytes)?.wrap
  })
  return oneWay && `${oneWay.title} cannot be written back.`
}
