import { Budget, LIMIT_NOTES } from './budget'
import { sizeOf, type Content } from './content'
import { USUAL_MARGIN } from './evidence/context'
import type { Finding } from './finding'
import { explainNearMiss } from './near-miss'
import type { Platform } from './platform'
import type { ArithmeticSettings } from './protocol'
import { plainReading } from './reading'
import { read, type Quest } from './search'
import { describeArithmetic } from './subjects/arithmetic'
import { grow } from './tree'

interface InspectOptions {
  /** A secret, PEM, JWK or JWKS to check signatures with. */
  key?: Content
  /** The first layers, whatever the evidence; the search goes on below them. With none, the input is left whole. */
  readAs?: string[]
  /** Without these, a sum is not worked out. */
  arithmetic?: ArithmeticSettings
}

export function startQuest(input: Content, platform: Platform, key?: Content): Quest {
  return { platform, key, budget: new Budget(sizeOf(input), platform.now), depth: 0, margin: USUAL_MARGIN }
}

/** Peels the input, and every value inside it, to the last layer. */
export function inspect(input: Content, platform: Platform, options: InspectOptions = {}): Finding {
  const { key, readAs, arithmetic } = options
  const quest = startQuest(input, platform, key)
  const reading = readAs?.length === 0 ? plainReading(input, platform) : read(input, quest, readAs)
  const root = grow('input', reading, quest)

  if (!readAs && root.layers.length === 0 && root.facts.length === 0 && typeof root.content === 'string') {
    const holdsValues = root.children.length > 0
    const nearMiss = explainNearMiss(root.content, holdsValues, quest)
    // Pieces of a damaged value may decode, and would pass for the whole.
    if (nearMiss) Object.assign(root, { ...nearMiss, children: [], decodedDocument: undefined })
    else if (arithmetic && !holdsValues) Object.assign(root, describeArithmetic(root.content, arithmetic))
  }
  if (quest.budget.ranOutOfTime) root.notes.push(LIMIT_NOTES.time)
  return root
}
