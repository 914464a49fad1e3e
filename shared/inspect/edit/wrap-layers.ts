import { failed, succeeded, type Outcome } from '../../base/outcome'
import { bytesOf, utf8TextOf, type Content } from '../model/content'
import type { Finding, PeeledLayer } from '../model/finding'
import { forceStep } from '../peel/force'
import type { FoundLayer, Layer, WriteContext } from '../peel/layers/layer'
import { unwrap, type Unwrapped } from '../peel/unwrap'
import { isSameContent } from '../peel/writing/difference'
import { layerOf } from './read-only'

type Found = FoundLayer<Content>

const MISREAD = 'The new value would not be read back as it is.'

function readsAs(step: string, source: Content, content: Content, context: WriteContext): boolean {
  // Reading back is no part of the search, and must not use up what that may inflate.
  const { inflatedBytes } = context.budget
  const read = forceStep(step, source, context)
  context.budget.inflatedBytes = inflatedBytes
  return read.ok && read.value.some((proposal) => isSameContent(proposal.content, content))
}

/** The search takes quotes and spaces off any text, but escapes that a document declares are undone with them on. */
function locate(copied: string, { step, content }: Found, layer: Layer, context: WriteContext): Unwrapped {
  const unwrapped = unwrap(copied)
  const wasUnwrapped = !layer.isInline || unwrapped.text === copied || readsAs(step, unwrapped.text, content, context)
  return wasUnwrapped ? unwrapped : { text: copied, start: 0, repairs: [] }
}

/** Whatever is written is read back, so that no fault of a writer can pass for the user's value. */
function wrapLayer(edited: Content, found: Found, context: WriteContext): Outcome<Content> {
  const { ofText, ofBytes } = layerOf(found.step)
  const checked = (written: Outcome<Content>, source?: string): Outcome<Content> =>
    !written.ok || edited.length === 0 || readsAs(found.step, source ?? written.value, edited, context)
      ? written
      : failed(MISREAD)
  if (!ofText) return checked(ofBytes!.wrap!(edited, { ...found, source: bytesOf(found.source) }, context))

  const copied = utf8TextOf(found.source)!
  const { text, start, quote } = locate(copied, found, ofText, context)
  const written = ofText.wrap!(edited, { ...found, source: text, quote }, context)
  if (!written.ok) return written
  const whole = copied.slice(0, start) + written.value + copied.slice(start + text.length)
  if (quote && ofText.isInline && unwrap(whole).text !== written.value) return failed(MISREAD)
  return checked(succeeded(whole), ofText.isInline ? written.value : whole)
}

/** A finding's source with new content in it. `parts` holds new content for the part of a layer. */
export function wrapLayers(
  { layers, content }: Finding,
  edited: Content,
  parts: Map<PeeledLayer, Content>,
  context: WriteContext,
): Outcome<Content> {
  let [old, current] = [content, edited]
  for (const [index, layer] of [...layers.entries()].reverse()) {
    const { step, title, content: source } = layer
    const around = layers[index - 1]
    const outer = around && { step: around.step, source: around.content }
    const editedPart = parts.get(layer)
    const written =
      editedPart === undefined && isSameContent(current, old)
        ? succeeded(source)
        : wrapLayer(current, { step, source, content: old, outer, editedPart }, context)
    if (!written.ok) return failed(`Cannot be written as ${title}. ${written.message}`)
    old = source
    current = written.value
  }
  return succeeded(current)
}
