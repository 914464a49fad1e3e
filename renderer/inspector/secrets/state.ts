import { Decoration, EditorView, WidgetType } from '@codemirror/view'
import { computed, effect, signal } from '@preact/signals'
import type { Row } from '../../../shared/inspect/protocol'
import { isShown, settings } from '../../ui/app-state'
import { bridge } from '../../ui/bridge'
import { clearAnnouncement, toast } from '../../ui/messages'
import { input, rows, selectedIndex } from '../state'
import { MASK, secretSpans, withSecretsMasked } from './patterns'
import { secrecyOfRows, type Secrecy } from './rows'

export const hidesSecrets = computed(() => settings.value.hideSecrets)

export async function toggleSecrets(): Promise<void> {
  // What a screen reader was last told may hold a secret.
  clearAnnouncement()
  const changed = await bridge.changeSettings({ hideSecrets: !hidesSecrets.value })
  if (!changed.ok) toast(changed.message, 'error')
}

/** The id of the row that the user asked to see. It is hidden again as soon as they move on. */
export const revealed = signal<string>()
effect(() => {
  void [input.value, selectedIndex.value, isShown.value, hidesSecrets.value]
  revealed.value = undefined
})

const secrecies = computed(() => (hidesSecrets.value ? secrecyOfRows(rows.value) : undefined))

export const isMasking = ({ id }: Row): boolean => hidesSecrets.value && revealed.value !== id

export const secrecyOf = (row: Row): Secrecy | undefined => (isMasking(row) ? secrecies.value?.get(row.id) : undefined)

/** A piece of a row's content, as it may be shown. */
export function shownOf(row: Row, text: string): string {
  if (!isMasking(row)) return text
  return secrecyOf(row) === 'whole' ? MASK : withSecretsMasked(text)
}

class MaskWidget extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { className: 'mask', textContent: MASK })
  }
}
const MASKED = Decoration.replace({ widget: new MaskWidget() })

/** For a text field: draws a mask in the place of each secret. */
export const maskedSecrets = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(secretSpans(doc.toString()).map(([from, to]) => MASKED.range(from, to))),
)
