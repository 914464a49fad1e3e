import type { Value } from '../find/document'
import { note } from '../model/notes'
import { isTooSmallANumber, marginFor } from '../peel/evidence/context'
import type { Reading } from '../peel/reading'
import { read, searchAt, type SearchContext } from '../peel/search'
import { isComplete, judgeJoin } from './judge-join'
import { leftAlone, type ValueReading } from './value-reading'

/** The keys under which an encoded value was found. */
export type EncodedKeys = Set<string | undefined>

const LIKE_NEIGHBOUR = note('partial', 'This may be only a part: the line next to it looks like more of it.')

/** In running text, a few words among opaque bytes mean a wrong cut through some value, more often than not. */
const isWrongCut = ({ isLoose, key, declared, touchesDigit }: Value, { peeled, content, isFile }: Reading): boolean =>
  Boolean(isLoose && (!key || touchesDigit) && !declared) &&
  typeof content !== 'string' &&
  !isFile &&
  peeled.every(({ proof }) => !proof)

function readOne(value: Value, encodedKeys: EncodedKeys, context: SearchContext): ValueReading {
  const margin = marginFor(value, encodedKeys.has(value.key))
  const isTried = value.declared ?? !isTooSmallANumber(value.text, margin)
  const reading = isTried ? read(value.text, searchAt(context, context.depth, margin), value.declared) : undefined
  return {
    value,
    margin,
    reading: reading && !isWrongCut(value, reading) ? reading : leftAlone(value),
  }
}

/** The words among a file's bytes may save more bits than its signature does, and a piece of it holds them too. */
const isFileAround = (file: ValueReading, { value, reading }: ValueReading): boolean =>
  Boolean(file.reading.isFile && !reading.isFile) &&
  typeof reading.content !== 'string' &&
  file.value.start < value.start &&
  file.value.end >= value.end

/** The value, or the one of its rivals with more evidence. */
export function readValue(value: Value, encodedKeys: EncodedKeys, context: SearchContext): ValueReading {
  let best = readOne(value, encodedKeys, context)
  for (const rival of value.rivals ?? []) {
    const next = readOne(rival, encodedKeys, context)
    // Bytes that are cut short explain less, however much they save.
    const isPiece =
      typeof next.reading.content !== 'string' && best.reading.peeled.length > 0 && rival.end < best.value.end
    const isBetter = next.reading.evidence > best.reading.evidence && !isPiece && !isFileAround(best, next)
    if (isBetter || (next.reading.peeled.length > 0 && isFileAround(next, best))) best = next
  }
  if (best.value.wrapped) return judgeJoin(best, context)
  const mayGoOn = best.reading.peeled.length > 0 && best.value.hasLikeNeighbour?.() && !isComplete(best.reading)
  return mayGoOn ? { ...best, notes: [LIKE_NEIGHBOUR] } : best
}
