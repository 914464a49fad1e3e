import { findStructure, isSure } from '../describe/structures'
import { asn1 } from '../describe/structures/asn1'
import { note } from '../model/notes'
import { USUAL_MARGIN } from '../peel/evidence/context'
import type { Reading } from '../peel/reading'
import { read, searchAt, SURE_PROOF, type SearchContext } from '../peel/search'
import { checkJson } from '../syntax/json'
import { checkXml } from '../syntax/xml'
import { leftAlone, type ValueReading } from './value-reading'

const JOINED_BY_GUESS = note('guess', 'These pieces were read as one value. Each of them also decodes by itself.')
const DIGITS_LEFT_OUT = note('partial', 'This may be only a part: the next line starts like more of it.')
const WORD_LEFT_OUT = note('guess', 'The next line reads as a word, and was not taken as the end of this value.')

/** Two stretches of prose agree in about one position of twelve. */
const MOST_ALIKE_BY_CHANCE = 1 / 4

const syntaxOf = ({ content }: Reading): string | undefined =>
  typeof content === 'string' ? (checkJson(content) ?? checkXml(content))?.state : undefined

export const isComplete = (reading: Reading): boolean => syntaxOf(reading) === 'whole'

/** Whole JSON or XML, or a compressed stream up to its checksum. Joined, several of those may decode too. */
const hasOwnEnd = (reading: Reading): boolean =>
  isComplete(reading) ||
  reading.peeled.some(
    ({ source, proof = 0, notes }) => typeof source !== 'string' && proof >= SURE_PROOF && !notes?.length,
  )

/** A certificate or the like, which says how long it is and is just so long. Joined protobuf messages would parse too. */
function fillsItsLength({ content, isFile }: Reading): boolean {
  const structure = isFile && typeof content !== 'string' ? findStructure(content) : undefined
  return structure?.kind === asn1 && isSure(structure)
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
export function judgeJoin(joined: ValueReading, context: SearchContext): ValueReading {
  const { value, reading } = joined
  const { layout, firstPieces, leftOut } = value.wrapped!
  const alone = firstPieces.map((piece) => read(piece, searchAt(context, context.depth, USUAL_MARGIN)))
  const eachDecodes = alone.every(({ peeled }) => peeled.length > 0)
  const apart = { ...joined, reading: leftAlone(value) }
  if (reading.peeled.length === 0) return { ...apart, isBroken: layout === 'sure' && !eachDecodes }
  // A list's last item may be of another kind than the rest.
  const full = alone.filter((_, i) => i < 2 || firstPieces[i]!.length >= firstPieces[1]!.length)
  if (full.every(hasOwnEnd) || (layout !== 'sure' && full.every(({ isFile }) => isFile))) return apart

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
