import type { Budget } from '../budget'
import type { Content } from '../content'
import type { Fact } from '../finding'
import type { Platform } from '../platform'

/** What lasts for one inspection. */
export interface Surroundings {
  platform: Platform
  budget: Budget
  /** A secret, PEM, JWK or JWKS to check signatures with. */
  key?: Content
}

/** One way to take a layer off. The search judges it by where it leads. */
export interface Proposal {
  step: string
  content: Content
  /** The price of believing in this layer: more for a rare format or an untidy specimen. */
  bits: number
  /** What the source costs as mere noise in this format's alphabet. A reading has to beat that too. */
  noiseBits?: number
  /** Evidence in the layer itself, such as a checksum or a marker. With it, the content need not be plausible. */
  proof?: number
  /** A mere prefix or armour: it counts only if another layer lies inside. */
  needsInnerLayer?: boolean
  /** Steps that this layer announces for its content. */
  declares?: string[]
  /** The layer is there but cannot be taken off; `notes` say why. */
  isDeadEnd?: boolean
  /** The content is not peeled further. */
  isFinal?: boolean
  /** Phrases that complete "Repaired: …". */
  repairs?: string[]
  notes?: string[]
  /** Called only if the proposal wins. */
  describe?: () => Description
}

export interface Description {
  facts?: Fact[]
  notes?: string[]
  /** For content that shows no type of its own. */
  title?: string
  mime?: string
  /** Pieces of JSON beside the content, such as a header. */
  parts?: { label: string; layer: string; source: string; content: Content }[]
}

/** A detector. It should refuse quickly: it sees every word of a document. */
export interface Layer<Source extends Content = string> {
  /** The steps that it proposes, with their titles. */
  steps: Record<string, string>
  /** Escapes within a text, which a document may use for its own values. See `search.ts`. */
  isInline?: boolean
  /** `isForced`: the user or the document says that this layer is there, so the usual signs may be missing. */
  propose: (source: Source, surroundings: Surroundings, isForced: boolean) => Proposal[]
}
