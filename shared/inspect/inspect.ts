import { Budget, LIMIT_NOTES } from './model/budget'
import { byteLength, type Content } from './model/content'
import { USUAL_MARGIN } from './peel/evidence/context'
import type { Finding } from './model/finding'
import { explainNearMiss } from './peel/near-miss'
import type { Platform } from './platform'
import type { ArithmeticSettings } from './protocol'
import { plainReading } from './peel/reading'
import { read, type SearchContext } from './peel/search'
import { describeArithmetic } from './describe/arithmetic'
import { relateKeys } from './describe/pki/relate'
import { buildFinding } from './tree/build'
import { cutAtOwnEscapes } from './tree/last-layer'

interface InspectOptions {
  /** A secret, PEM, JWK or JWKS to check signatures with. */
  key?: Content
  /** The first layers, whatever the evidence; the search goes on below them. With none, the input is left whole. */
  readAs?: string[]
  /** Without these, a sum is not worked out. */
  arithmetic?: ArithmeticSettings
  /** Each finding is to list the readings that competed for it. */
  explains?: boolean
}

export function startSearch(input: Content, platform: Platform, key?: Content, explains = false): SearchContext {
  return {
    platform,
    budget: new Budget(byteLength(input), platform.now),
    key,
    explains,
    depth: 0,
    margin: USUAL_MARGIN,
  }
}

/** Peels the input, and every value inside it, to the last layer. */
export function inspect(input: Content, platform: Platform, options: InspectOptions = {}): Finding {
  const { key, readAs, arithmetic, explains } = options
  const context = startSearch(input, platform, key, explains)
  const reading = readAs?.length === 0 ? plainReading(input, platform) : read(input, context, readAs)
  const root = buildFinding('input', readAs ? { own: reading } : cutAtOwnEscapes(reading), context)

  if (!readAs && root.layers.length === 0 && root.facts.length === 0 && typeof root.content === 'string') {
    const holdsValues = root.children.length > 0
    const nearMiss = explainNearMiss(root.content, holdsValues, context)
    // Pieces of a damaged value may decode, and would pass for the whole.
    if (nearMiss) Object.assign(root, { ...nearMiss, children: [], decodedDocument: undefined })
    else if (arithmetic && !holdsValues) Object.assign(root, describeArithmetic(root.content, arithmetic))
  }
  relateKeys(root, context)
  if (context.budget.ranOutOfTime) root.notes.push(LIMIT_NOTES.time)
  return root
}
