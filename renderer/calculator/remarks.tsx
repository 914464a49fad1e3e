import type { VNode } from 'preact'
import type { Calculation } from '../../shared/calc/protocol'
import { Kbd } from '../ui/keys'
import { enterLine } from './line-field'
import { isBlank, isInsisting, live } from './state'

export const ALTERNATIVE_KEYS = 'Alt ↵'

/** Rewrites the line to its first other meaning, once the answer to what is typed now is there. */
export async function takeAlternative(): Promise<void> {
  const [first] = isBlank.value ? [] : ((await live.settled())?.alternatives ?? [])
  if (first) enterLine(first.line)
}

/** The notes, each doubt with the other meaning beside it. */
export function Remarks({ calculation: { notes, alternatives, result } }: { calculation: Calculation }): VNode | null {
  if (result.kind === 'error' && result.isUnfinished && !isInsisting.value) return null
  return (
    <>
      {notes.map((note) => {
        const offers = alternatives.filter((other) => other.note === note)
        return (
          <p key={note} class={`calc-note ${offers.length > 0 ? 'warning' : 'quiet'}`}>
            {note}
            {offers.map((offer) => (
              <button key={offer.meaning} class="link" title={offer.line} onClick={() => enterLine(offer.line)}>
                Read as {offer.meaning} {offer === alternatives[0] && !isBlank.value && <Kbd keys={ALTERNATIVE_KEYS} />}
              </button>
            ))}
          </p>
        )
      })}
    </>
  )
}
