import { failed, succeeded, type Outcome } from '../../base/outcome'
import type { Finding } from '../model/finding'
import { applySplices, shifted, type Place, type Span, type Splice } from '../model/place'

interface Replacement {
  place: Place
  text: string
  /** Its outermost layer. */
  step?: string
}

type Change = Splice & { step?: string; count: number }

const OVERLAP = 'Two of the changed values overlap.'

const depthOf = ({ outer }: Place): number => (outer ? 1 + depthOf(outer) : 0)

/** In order, and without those that overlap an earlier one. */
function withoutOverlaps(changes: Change[], onRefusal: (message: string) => void): Change[] {
  let end = 0
  return changes
    .sort((a, b) => a.start - b.start)
    .filter((change) => {
      if (change.start < end) onRefusal(OVERLAP)
      if (change.start < end) return false
      end = change.end
      return true
    })
}

/** Takes each new text out through the values around it, innermost first. One that cannot stand is left out. */
function changesTo(
  text: string,
  replacements: Replacement[],
  isDecoded: boolean,
  onRefusal: (message: string) => void,
): Change[] {
  const levels: Map<Place, Change[]>[] = []
  const outermost: Change[] = []
  const changesIn = (place: Place | undefined): Change[] => {
    if (!place) return outermost
    const level = (levels[depthOf(place)] ??= new Map())
    if (!level.has(place)) level.set(place, [])
    return level.get(place)!
  }
  for (const { place, text, step } of replacements)
    changesIn(place).push({ start: 0, end: place.text.length, text, step, count: 1 })

  for (let depth = levels.length - 1; depth >= 0; depth--) {
    for (const [place, unsorted] of levels[depth] ?? []) {
      const changes = withoutOverlaps(unsorted, onRefusal)
      const { step } = changes[0]!
      const written = (place.outer?.text ?? text).slice(place.start, place.end)
      const splices = place.write?.(changes, { text: place.text, written, step, isDecoded }) ?? succeeded(changes)
      if (!splices.ok) onRefusal(splices.message)
      else {
        const count = changes.reduce((sum, change) => sum + change.count, 0)
        const outer = changesIn(place.outer)
        splices.value.forEach((splice, i) =>
          outer.push({ ...shifted(splice, place.start), step, count: i === 0 ? count : 0 }),
        )
      }
    }
  }
  return withoutOverlaps(outermost, onRefusal)
}

/**
 * A finding's text with new values in the places of some children, each quoted as its document needs.
 * `source` is the child's outermost layer. `changed` says where the new text stands in the result.
 */
export function replaceValues(
  { content }: Finding,
  edits: { child: Finding; source: string }[],
): Outcome<{ text: string; changed: Span[] }> {
  const replacements = edits.flatMap(({ child: { place, layers }, source }) =>
    place ? [{ place, text: source, step: layers[0]?.step }] : [],
  )
  if (typeof content !== 'string' || replacements.length < edits.length)
    return failed('That value has no place in a text.')
  let refusal: string | undefined
  const differing = replacements.filter(({ place, text }) => text !== place.text)
  const changes = changesTo(content, differing, false, (message) => (refusal ??= message))
  if (refusal !== undefined) return failed(refusal)
  let growth = 0
  const changed = changes.map(({ start, end, text }) => {
    const span = { start: start + growth, end: start + growth + text.length }
    growth += text.length - (end - start)
    return span
  })
  return succeeded({ text: applySplices(content, changes), changed })
}

/** The text with these values in place of the encoded ones. One stays encoded where its document could not hold it. */
export function withValuesDecoded(text: string, values: Replacement[]): { text: string; count: number } {
  const changes = changesTo(text, values, true, () => undefined)
  return { text: applySplices(text, changes), count: changes.reduce((sum, { count }) => sum + count, 0) }
}
