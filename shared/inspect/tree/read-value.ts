import { findStructure, isSure } from '../describe/structures'
import type { Value } from '../find/document'
import { note, type Note } from '../model/notes'
import { isTooSmallANumber, marginFor, USUAL_MARGIN } from '../peel/evidence/context'
import type { Reading } from '../peel/reading'
import { read, searchAt, SURE_PROOF, type SearchContext } from '../peel/search'
import { checkJson } from '../syntax/json'
import { checkXml } from '../syntax/xml'

/** The keys under which an encoded value was found. */
export type EncodedKeys = Set<string | undefined>

export interface ValueReading {
  value: Value
  reading: Reading
  margin: number
  notes?: Note[]
  /** Its lines look like one value that does not decode, so whatever is found in one of them is a piece. */
  isBroken?: boolean
}

const JOINED_BY_GUESS = note('guess', 'These pieces were read as one value. Each of them also decodes by itself.')
const DIGITS_LEFT_OUT = note('partial', 'This may be only a part: the next line starts like more of it.')
const LIKE_NEIGHBOUR = note('partial', 'This may be only a part: the line next to it looks like more of it.')
const WORD_LEFT_OUT = note('guess', 'The next line reads as a word, and was not taken as the end of this value.')

/** Two stretches of prose agree in about one position of twelve. */
const MOST_ALIKE_BY_CHANCE = 1 / 4

/** In running text, a few words among opaque bytes mean a wrong cut through some value, more often than not. */
const isWrongCut = ({ isLoose, key, declared, touchesDigit }: Value, { peeled, content, isFile }: Reading): boolean =>
  Boolean(isLoose && (!key || touchesDigit) && !declared) &&
  typeof content !== 'string' &&
  !isFile &&
  peeled.every(({ proof }) => !proof)

/** Nothing is weighed against a value that is left alone, so its cost is not worked out. */
const leftAlone = ({ text }: Value): Reading => ({ peeled: [], content: text, cost: Infinity, evidence: 0, notes: [] })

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

const syntaxOf = ({ content }: Reading): string | undefined =>
  typeof content === 'string' ? (checkJson(content) ?? checkXml(content))?.state : undefined

const isComplete = (reading: Reading): boolean => syntaxOf(reading) === 'whole'

/** Whole JSON or XML, or a compressed stream up to its checksum. Joined, several of those may decode too. */
const hasOwnEnd = (reading: Reading): boolean =>
  isComplete(reading) ||
  reading.peeled.some(
    ({ source, proof = 0, notes }) => typeof source !== 'string' && proof >= SURE_PROOF && !notes?.length,
  )

/** A structure that says how long it is, as a certificate does, and is just so long. */
function fillsItsLength({ content, isFile }: Reading): boolean {
  const structure = isFile && typeof content !== 'string' ? findStructure(content) : undefined
  return structure !== undefined && isSure(structure)
}

/** Sentences are as long as each other only by rare chance, unless they follow one pattern. */
function areUnlikeSentences([a = '', b = '', ...more]: string[]): boolean {
  const alike = a.split('').filter((character, i) => character === b[i]).length
  return more.length > 0 && a.includes(' ') && b.includes(' ') && alike < MOST_ALIKE_BY_CHANCE * a.length
}

/** Values of their own do not start or end with a space, and hold no line break unless they end in one. */
function areCutFromText(pieces: Reading[], joined: Reading): boolean {
  const texts = pieces.map(({ content }) => (typeof content === 'string' ? content : ''))
  const hasLines = typeof joined.content === 'string' && joined.content.trimEnd().includes('\n')
  if (texts.some((text) => /^\s| $/.test(text))) return true
  const areLines = texts.slice(0, 2).every((text) => text.endsWith('\n'))
  return (hasLines || areUnlikeSentences(texts)) && !areLines
}

/** Weighs lines that were joined against the same lines as separate values. */
function judgeJoin(joined: ValueReading, context: SearchContext): ValueReading {
  const { value, reading } = joined
  const { layout, firstPieces, leftOut } = value.wrapped!
  const alone = firstPieces.map((piece) => read(piece, searchAt(context, context.depth, USUAL_MARGIN)))
  const eachDecodes = alone.every(({ peeled }) => peeled.length > 0)
  const apart = { ...joined, reading: leftAlone(value) }
  if (reading.peeled.length === 0) return { ...apart, isBroken: layout === 'sure' && !eachDecodes }
  if (alone.slice(0, 2).every(hasOwnEnd) || (layout !== 'sure' && alone.every(({ isFile }) => isFile))) return apart

  const notes =
    leftOut === 'digits' && !isComplete(reading)
      ? [DIGITS_LEFT_OUT]
      : leftOut === 'word' && typeof reading.content !== 'string'
        ? [WORD_LEFT_OUT]
        : []
  const isProven =
    reading.peeled.some(({ proof = 0 }) => proof >= SURE_PROOF) || reading.isFile || syntaxOf(alone[0]!) === 'truncated'
  if (layout === 'sure' || (layout === 'likely' && reading.isFile && firstPieces.length > 2) || fillsItsLength(reading))
    return { ...joined, notes }
  if (eachDecodes && !isProven)
    return layout === 'likely' || areCutFromText(alone, reading) ? { ...joined, notes: [JOINED_BY_GUESS] } : apart
  // A file's signature says little in bits, and the words in one of its lines may say more.
  const rivals = reading.isFile ? alone.slice(0, 1) : alone
  return rivals.every(({ evidence }) => reading.evidence >= evidence) ? { ...joined, notes } : apart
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
