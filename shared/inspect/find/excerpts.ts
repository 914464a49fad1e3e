import { succeeded } from '../../base/outcome'
import { shifted, type Writer } from '../model/place'
import type { Excerpt } from '../tidy/excerpt'
import { lineCounter } from '../tidy/lines'
import type { Value } from './document'

export const noLabel = (): string => ''

/** All of a text, as a value in it. */
export const wholeOf = (text: string): Value => ({ label: noLabel, text, start: 0, end: text.length })

/** A value that was found in an excerpt, as a value of the text that the excerpt was cut from. */
export function fromExcerpt(value: Value, excerpt: Excerpt, repairs: string[]): Value {
  const { start, end } = excerpt.originOf(value)
  const write: Writer = (changes, slot) => {
    const written = excerpt.text.slice(value.start, value.end)
    const inner = value.write?.(changes, { ...slot, written }) ?? succeeded(changes)
    if (!inner.ok) return inner
    const inExcerpt = inner.value.map((change) => shifted(change, value.start))
    const outer = excerpt.write(inExcerpt, !slot.isDecoded)
    return outer.ok ? succeeded(outer.value.map((change) => shifted(change, -start))) : outer
  }
  const rivals = value.rivals?.map((rival) => fromExcerpt(rival, excerpt, repairs))
  return { ...value, start, end, write, rivals, repairs: [...repairs, ...(value.repairs ?? [])] }
}

/** Labels blocks by their lines, in a document whose own labels do not fit them. */
export function* labelledByLine(text: string, blocks: Iterable<Value>): Generator<Value> {
  const lineAt = lineCounter(text)
  const labelled = (block: Value): Value => ({
    ...block,
    label: () => block.label() || `line ${lineAt(block.start)}`,
    rivals: block.rivals?.map(labelled),
  })
  for (const block of blocks) yield labelled(block)
}
