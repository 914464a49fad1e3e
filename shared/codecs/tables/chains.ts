import type { SavedChain, SavedStep } from '../protocol'
import { CHARSETS } from './charsets'
import { isDigest, STEPS } from './steps'

export const BUILT_IN_CHAINS: readonly SavedChain[] = [
  { name: 'SAML redirect', steps: [{ format: 'deflate' }, { format: 'base64' }, { format: 'url' }] },
  { name: 'PowerShell -EncodedCommand', steps: [{ format: 'base64', charset: 'utf-16le' }] },
  { name: 'Subresource Integrity', steps: [{ format: 'sha384', style: 'integrity' }] },
]

/** The steps that put the Inspector's layers back on. `layers` and `missing` are outermost first. */
export function stepsForLayers(layers: readonly string[]): { steps: SavedStep[]; missing: string[] } {
  const steps: SavedStep[] = []
  const missing: string[] = []
  let takesCharset = false
  for (const layer of layers) {
    const kind = STEPS.find(({ id }) => id === layer && !isDigest(id))
    if (kind) steps.unshift({ format: kind.id })
    else if (takesCharset && CHARSETS.some(({ id }) => id === layer)) steps[0]!.charset = layer
    else missing.push(layer)
    takesCharset = kind !== undefined && !kind.ofCharacters
  }
  return { steps, missing }
}
