import type { Outcome } from '../../../base/outcome'
import type { Budget } from '../../model/budget'
import type { Content } from '../../model/content'
import type { Fact } from '../../model/finding'
import type { Note } from '../../model/notes'
import type { Structure } from '../../model/structure'
import type { Platform } from '../../platform'
import type { Sign } from '../../signatures/token'

/** What lasts for one inspection. */
export interface InspectionContext {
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
  notes?: Note[]
  /** Called only if the proposal wins. */
  describe?: () => Description
}

export interface Description {
  facts?: Fact[]
  notes?: Note[]
  /** For content that shows no type of its own. */
  title?: string
  mime?: string
  /** Pieces of JSON beside the content, such as a header. */
  parts?: { label: string; layer: string; source: string; content: Content }[]
  structure?: Structure
  /** Values inside the content that no document would find, to be inspected in turn. */
  inner?: InnerValue[]
  takesKey?: boolean
}

export interface InnerValue {
  label: string
  content: Content
  /** Layers that it is known to have. */
  declared?: string[]
  /** It is a finding even if nothing more is found in it: each certificate of a bundle. */
  isAlwaysShown?: boolean
}

/** A layer as it was found. */
export interface FoundLayer<Source extends Content> {
  step: string
  /** As `propose` saw it, without quotes or spaces around it. */
  source: Source
  /** What it held. */
  content: Content
  /** The quote that closes it, if it stood in quotes. The new text must not hold one. */
  quote?: string
  /** The layer around it. */
  outer?: { step: string; source: Content }
  /** New content for its part: a JWT's header. */
  editedPart?: Content
}

export interface WriteContext extends InspectionContext {
  sign: Sign
  /** For what the user should know of the result. */
  warn: (note: Note) => void
  /** Says, in a sentence, that a signature no longer holds. */
  breakSignature: (text: string) => void
}

/** A detector. It should refuse quickly: it sees every word of a document. */
export interface Layer<Source extends Content = string> {
  /** The steps that it proposes, with their titles. */
  steps: Record<string, string>
  /** Escapes within a text, which a document may use for its own values. See `search.ts`. */
  isInline?: boolean
  /** `isForced`: the user or the document says that this layer is there, so the usual signs may be missing. */
  propose: (source: Source, context: InspectionContext, isForced: boolean) => Proposal[]
  /** Writes new content the way that the old was written. Without it, the layer cannot be written back. */
  wrap?: (edited: Content, found: FoundLayer<Source>, context: WriteContext) => Outcome<Source>
}
