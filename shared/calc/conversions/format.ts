import type { Context } from '../context'
import type { Written } from '../display/quantity'
import type { Word } from '../machine/words'
import type { ValueResult } from '../protocol'
import type { Node } from '../syntax/tree'
import type { Style, Value } from '../values/value'

/** A value, and how it is to be shown. Arithmetic takes the value alone. */
export interface Shown {
  value: Value
  /** As the line spelled it. */
  unit?: string
  /** In place of the usual decimal. */
  write?: (style: Style) => Written
  /** What `write` gives has its units in it. */
  writesUnit?: boolean
  /** The line asked for a rounding, and that changed the value. */
  isRounded?: boolean
  word?: Word
  forms?: (style: Style) => ValueResult['forms']
}

/** `operand` is what gave `source`. */
export type Convert = (source: Shown, operand: Node, context: Context) => Shown

/** What may follow `to`, other than a unit. */
export interface Format {
  name: string
  aliases?: string[]
  /** It may also be called, as in hex(255). */
  isFunction?: boolean
  /** Its result is shown with the other bases and a row of bits. */
  showsBits?: boolean
  convert: Convert
}

/** Formats that share a row of the help. */
export interface FormatGroup {
  label: string
  summary: string
  example: string
  /** Empty for those that are made from what the line says, such as `to base 36`. */
  formats: Format[]
  /** What completion offers beside their names. */
  words?: string[]
}

export const exactly = (text: string) => (): Written => ({ text, isRounded: false })
