import { batch, computed, signal } from '@preact/signals'
import type { PickedFile } from '../../shared/bridge'
import type { Conversion, ConversionOptions } from '../../shared/codecs/protocol'
import { AUTO_CHARSET } from '../../shared/codecs/tables/charsets'
import { FORMAT_BY_ID, type FormatId } from '../../shared/codecs/tables/formats'
import { KIB } from '../../shared/base/limits'
import { bridge } from '../ui/bridge'
import { liveAnswer } from '../ui/live-answer'
import { FieldHandle } from '../ui/text-field'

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
export const direction = signal<Conversion['direction']>('encode')
export const formatId = signal<FormatId>('base64')
export const options = signal<ConversionOptions>({})

const DEFAULT_CHARSETS = { encode: 'utf-8', decode: AUTO_CHARSET }
export const charsets = signal(DEFAULT_CHARSETS)

export const format = computed(() => FORMAT_BY_ID[formatId.value])
export const isEncoding = computed(() => direction.value === 'encode')

export const conversion = computed((): Conversion => {
  const charset = charsets.value[direction.value]
  // UTF-8 is what text already is, and a file's bytes are then taken as they are.
  const hasCharset = !format.value.ofCharacters && !(isEncoding.value && charset === 'utf-8')
  return {
    ...options.value,
    direction: direction.value,
    format: formatId.value,
    charset: hasCharset ? charset : undefined,
  }
})

export const request = computed(() => {
  const input = attachment.value ? attachment.value.bytes : text.value || undefined
  return input === undefined ? undefined : { conversion: conversion.value, input }
})

/** A large input is sent only when the typing pauses. */
const delayFor = ({ input }: { input: string | Uint8Array }): number => (input.length > 256 * KIB ? 250 : 0)

export const live = liveAnswer(() => request.value, bridge.previewConversion, delayFor)
export const preview = computed(() => live.latest.value?.answer)

export function setOptions(change: ConversionOptions): void {
  options.value = { ...options.value, ...change }
}

export function setCharset(charset: string): void {
  charsets.value = { ...charsets.value, [direction.value]: charset }
}

/** Options whose meaning or default depends on the format start afresh. */
export function setFormat(id: FormatId): void {
  if (id === formatId.value) return
  batch(() => {
    formatId.value = id
    setOptions({ pad: undefined, letterCase: undefined, style: undefined })
  })
}

export function reset(): void {
  options.value = {}
  charsets.value = DEFAULT_CHARSETS
}

export function setText(value: string): void {
  batch(() => {
    attachment.value = undefined
    text.value = value
  })
}

/** What applies only to text is turned off, so that no byte of the attachment changes unasked. */
export function attach(given: Attachment): void {
  batch(() => {
    charsets.value = DEFAULT_CHARSETS
    setOptions({ lines: undefined, lineEnds: undefined, mediaType: undefined })
    attachment.value = given
  })
}

export function flipDirection(): void {
  direction.value = isEncoding.value ? 'decode' : 'encode'
}

/** The result becomes the input, in the charset that gives the same bytes back. */
export async function swap(): Promise<void> {
  const answer = await live.settled()
  const output = answer?.output
  if (request.value && !output) return
  batch(() => {
    const { encode, decode } = charsets.value
    const found = (output?.text !== undefined && output.charset) || 'utf-8'
    charsets.value = isEncoding.value
      ? { encode, decode: encode === 'utf-8' ? AUTO_CHARSET : encode }
      : { encode: decode === AUTO_CHARSET ? found : decode, decode }
    flipDirection()
    if (output?.text !== undefined) setText(output.text)
    else if (output?.data) attach({ name: 'Decoded data', size: output.bytes, bytes: output.data })
  })
}
