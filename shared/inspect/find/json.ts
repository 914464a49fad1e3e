import { LIMIT_NOTES } from '../model/budget'
import { noteIf } from '../model/notes'
import type { Writer } from '../model/place'
import { checkJson, isJsonLiteral, jsonScalars, parseJsonString } from '../syntax/json'
import type { DocumentKind } from './document'
import { labelledByLine } from './excerpts'
import { holdsJson, titleOf, valuesOfFields, type Field } from './fields'
import { inFrames } from './joined'
import { byteListAround } from './printed-bytes'
import { atOffset, escapingAsFound, quoted } from './quoting'

/** A letter that cannot be read as it is written, unlike the `\u003c` of a careful encoder. */
const ESCAPED_LETTER = /\\u(?!00[0-9ab]|20|fe)[0-9a-f]{4}/i

const escaper = escapingAsFound(
  /\\(?:u[\da-f]{4}|.)/gi,
  (escape) => parseJsonString(`"${escape}"`),
  (piece) => JSON.stringify(piece).slice(1, -1),
)
const write = quoted({ escaper, quote: (edited, { written }) => `"${escaper(written)(edited)}"` })

/** A number, true, false or null stays bare if the new text is one too. */
const writeLiteral = quoted({ fits: isJsonLiteral, quote: (edited) => JSON.stringify(edited) })

/** The text comes escaped by its layer. Decoded, JSON takes the place of the string that held it. */
const writeEscaped: Writer = (changes, slot) =>
  (slot.isDecoded ? quoted({ quote: (text) => (holdsJson(text) ? text : JSON.stringify(text)) }) : atOffset(1))(
    changes,
    slot,
  )

/** Notebooks and `jq -R` make an array of a text's lines. */
const WRAPPED_ITEM = /",\r?\n(?<=^[ \t]{0,200}"[\w+/.-]{56,80}(?:\\n)?",\r?\n)/m

function* fieldsOf(text: string): Generator<Field> {
  for (const { kind, path, start, end } of jsonScalars(text)) {
    const literal = text.slice(start, end)
    if (kind !== 'string') {
      const list = path.at(-1) === 0 ? byteListAround(text, start) : undefined
      if (list) yield { ...list, path: path.slice(0, list.isBuffer ? -2 : -1), text: text.slice(list.start, list.end) }
      yield { path, text: literal, start, end, isPlain: true, write: writeLiteral }
      continue
    }
    const written = literal.slice(1, -1)
    const value = parseJsonString(literal) ?? written
    const isLayer =
      value.length < written.length &&
      (holdsJson(value) || (ESCAPED_LETTER.test(written) && !ESCAPED_LETTER.test(value)))
    if (isLayer)
      yield { path, text: written, start, end, declared: ['json-string'], isEscaped: true, write: writeEscaped }
    else yield { path, text: value, start, end, write }
  }
}

export const json: DocumentKind = (text) => {
  const state = checkJson(text)?.state
  if (!state) return undefined
  const notes = [
    ...noteIf(state === 'truncated', 'partial', 'The JSON is truncated: it stops before its closing bracket.'),
    ...(state === 'too deep' ? [LIMIT_NOTES.nesting] : []),
  ]
  return {
    kind: 'json',
    title: titleOf(text, 'JSON'),
    mime: 'application/json',
    extension: 'json',
    notes,
    blocks: WRAPPED_ITEM.test(text) ? labelledByLine(text, inFrames(text)) : undefined,
    values: valuesOfFields(text, () => fieldsOf(text)),
  }
}
