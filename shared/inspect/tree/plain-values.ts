import { openDocument, openForPlainValues } from '../find'
import type { Document, Value } from '../find/document'
import { MAX_FINDINGS, MAX_LAYERS } from '../model/budget'
import { byteLength } from '../model/content'
import type { Finding } from '../model/finding'
import type { Place } from '../model/place'
import { documentOf, joinLabels, placeOf } from './values'

const startsOf = ({ start, outer }: Place): string => `${outer ? startsOf(outer) : ''}/${start}`
/** The same whether or not the text was tidied at its end, which puts a place at 0 around all others. */
const keyOf = (place: Place): string => startsOf(place).replace(/^(?:\/0(?=\/))+/, '')

/** A command's arguments and a request's target are lists of their own. */
function listInside(value: Value, parent: Document): Document | undefined {
  const known = documentOf(value)
  if (known ?? !(parent.kind === 'curl' || (parent.kind === 'http' && ['request', 'body'].includes(value.key ?? ''))))
    return known
  const document = openDocument(value.text, { isValue: true })
  return ['address', 'form', 'headers'].includes(document.kind) ? document : undefined
}

function* valuesIn(
  document: Document,
  label: string,
  outer: Place | undefined,
  depth: number,
  onlyLabel?: string,
): Generator<{ label: string; place: Place }> {
  const isText = document.kind === 'text'
  let end = 0
  for (const value of (isText ? document.blocks : undefined) ?? document.values) {
    const inside = depth < MAX_LAYERS && value.start >= end ? listInside(value, document) : undefined
    if (inside) {
      end = value.end
      yield* valuesIn(inside, joinLabels(label, value.label()), placeOf(value, outer), depth + 1, onlyLabel)
    } else if (!isText) {
      const own = value.label()
      const whole = joinLabels(label, own)
      if (own && whole === (onlyLabel ?? whole)) yield { label: whole, place: placeOf(value, outer) }
    }
  }
}

/** The labelled values of a document that are no findings, since they hold nothing encoded. In order. */
export function plainValuesOf({ content, children }: Finding, onlyLabel?: string): Finding[] {
  if (typeof content !== 'string') return []
  const encoded = new Set(children.flatMap(({ place }) => (place ? keyOf(place) : [])))
  const values: Finding[] = []
  for (const { label, place } of valuesIn(openForPlainValues(content), '', undefined, 0, onlyLabel)) {
    if (encoded.has(keyOf(place))) continue
    const text = {
      content: place.text,
      size: byteLength(place.text),
      title: 'Text',
      mime: 'text/plain',
      extension: 'txt',
    }
    if (values.push({ label, place, ...text, layers: [], facts: [], notes: [], children: [] }) === MAX_FINDINGS) break
  }
  return values
}
