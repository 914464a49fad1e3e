import { signal } from '@preact/signals'
import type { CatalogueSection } from '../../shared/calc/protocol'
import { bridge } from '../ui/bridge'

export const catalogue = signal<CatalogueSection[]>([])

/** Asked of the engine on first need, so that an unused Calculator starts nothing. */
export async function loadCatalogue(): Promise<CatalogueSection[]> {
  if (catalogue.value.length === 0) {
    const reply = await bridge.describeCalculator({})
    if (reply.status === 'done') catalogue.value = reply.answer
  }
  return catalogue.value
}
