import { isDoubt, note } from '../model/notes'
import { titleOfStep } from '../peel/layers'
import type { Reading } from '../peel/reading'
import { SURE_PROOF } from '../peel/search'

// Where a finding ends. What looks encoded below that point may be the value itself, so it becomes a child.

export interface CutReading {
  own: Reading
  /** A guess at more layers below its content. */
  further?: Reading
}

interface Escaping {
  escapes: RegExp
  /** The text holds something that the encoder which wrote these escapes would not have left. */
  isUneven: (text: string) => boolean
}

const percent: Escaping = {
  escapes: /%[\da-f]{2}/gi,
  // Whoever escapes a delimiter escapes them all, the colon of an address too.
  isUneven: (text) => /%(?:2[36f]|3[adf]|40)/i.test(text) && /:\/\/|[@?#]/.test(text),
}

const ESCAPINGS: Record<string, Escaping | undefined> = {
  url: percent,
  form: percent,
  html: {
    escapes: /&#?\w+;/g,
    isUneven: (text) => /[<>]/.test(text) && (text.includes('<') || text.includes('&gt;') || !text.includes('&lt;')),
  },
  'unicode-escape': {
    escapes: /\\[uUx]/g,
    isUneven: (text) =>
      /[^\0-\x7f]/.test(text) ||
      (/\\(?:u00|x)(?:3\d|[46][1-9a-f]|[57][\da])/i.test(text) && /(?:^|[^\\\w])[a-z]{3}/i.test(text)),
  },
  'quoted-printable': { escapes: /=/g, isUneven: () => false },
}

/** A password or a sentence may hold this many by chance. */
const FEW_ESCAPES = 2
/** And a longer text one in so many characters, as Markdown and source code do. */
const CHARACTERS_AN_ESCAPE = 50

function cutAt(reading: Reading, index: number): CutReading {
  const { peeled } = reading
  if (index < 0) return { own: reading }
  return {
    own: { ...reading, peeled: peeled.slice(0, index), content: peeled[index]!.source, notes: [], isFile: false },
    further: { ...reading, peeled: peeled.slice(index) },
  }
}

/** Ends at the value that a document stores. Layers that take all of its bytes stay, and so does whatever leads to a checksum. */
export function cutAtStoredValue(reading: Reading, declared: string[]): CutReading {
  const { peeled } = reading
  if (peeled[0]?.step !== declared[0]) return { own: reading }
  const lastProven = peeled.findLastIndex(
    ({ source, content, proof = 0 }) => typeof source !== 'string' && content !== source && proof >= SURE_PROOF,
  )
  return cutAt(
    reading,
    peeled.findIndex(
      ({ source, notes }, i) =>
        i >= declared.length && i > lastProven && (typeof source === 'string' || notes?.some(isDoubt)),
    ),
  )
}

/**
 * Escapes at the bottom of other layers may belong to the value. They do if they are uneven, and may if they are few.
 * `isPercentEncoded`: the first layer is the document's own, so a few more escapes under it are the value that it stores.
 */
export function cutAtOwnEscapes(reading: Reading, isPercentEncoded = false): CutReading {
  const last = reading.peeled.length - 1
  const { step = '', source } = reading.peeled[last] ?? {}
  const escaping = last > 0 ? ESCAPINGS[step] : undefined
  if (!escaping || typeof source !== 'string') return { own: reading }
  const firstEscapes = Math.max(1, reading.peeled.findLastIndex((layer) => !ESCAPINGS[layer.step]) + 1)
  const uneven = reading.peeled.findIndex(
    (layer, i) => i >= firstEscapes && ESCAPINGS[layer.step]!.isUneven(layer.source as string),
  )
  if (uneven >= 0) return cutAt(reading, uneven)
  const few = Math.max(FEW_ESCAPES, Math.floor(source.length / CHARACTERS_AN_ESCAPE))
  const count = source.split(escaping.escapes, few + 2).length - 1
  const guess = note(
    'guess',
    `The last layer is a guess: what it undoes (${titleOfStep(step)}) may be part of the value.`,
  )
  if (isPercentEncoded && last === 1 && count <= few && ESCAPINGS[reading.peeled[0]!.step] === percent)
    return cutAt(reading, last)
  const isSpacing = step === 'form' && count === 0
  return { own: count <= few && !isSpacing ? { ...reading, notes: [...reading.notes, guess] } : reading }
}
