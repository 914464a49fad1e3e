import { batch, computed, signal } from '@preact/signals'
import type { PickedFile } from '../../shared/bridge'
import type { Key } from '../../shared/codecs/protocol'
import { needsKey } from '../../shared/codecs/tables/steps'
import { KIB, MIB } from '../../shared/base/limits'
import { bridge } from '../ui/bridge'
import { liveAnswer } from '../ui/live-answer'
import { FieldHandle } from '../ui/text-field'
import { chain, forgetTextOptions, isHashing, shownChain } from './steps'

/** A larger file is read into the pane only when the user asks. */
export const isReadAtOnce = ({ size }: PickedFile): boolean => size <= 8 * MIB

/** Input that is not typed: a file, an image from the clipboard, or a binary result that was swapped in. */
export interface Attachment {
  name: string
  size: number
  /** Absent for a file that has not been read into the pane. */
  bytes?: Uint8Array
  file?: PickedFile
}

export const field = new FieldHandle()
export const text = signal('')
/** Takes the place of the text, which comes back when it is removed. */
export const attachment = signal<Attachment>()

export const typedKey = signal<Key>({ text: '', format: 'text' })
/** It leaves the page only for a chain that needs it. */
export const key = computed(() => (needsKey(chain.value) && typedKey.value.text ? typedKey.value : undefined))

export const typedExpected = signal('')
export const expected = computed(() => (isHashing.value && typedExpected.value.trim()) || undefined)

/** What a run takes beside its steps. Undefined while there is no input in the pane. */
export const given = computed(() => {
  const input = attachment.value ? attachment.value.bytes : text.value || undefined
  return input === undefined ? undefined : { input, key: key.value, fileName: attachment.value?.file?.name }
})

export const request = computed(
  () => given.value && { ...given.value, conversion: shownChain.value, expected: expected.value },
)

/** A large input is sent only when the typing pauses. */
const delayFor = ({ input }: { input: string | Uint8Array }): number => (input.length > 256 * KIB ? 250 : 0)

export const live = liveAnswer(() => request.value, bridge.previewConversion, delayFor)

export function setText(value: string): void {
  batch(() => {
    attachment.value = undefined
    text.value = value
  })
}

/** What applies only to text is turned off, so that no byte of the attachment changes unasked. */
export function attach(added: Attachment): void {
  batch(() => {
    forgetTextOptions()
    attachment.value = added
  })
}
