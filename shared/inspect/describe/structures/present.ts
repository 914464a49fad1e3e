import { hex } from '@scure/base'
import { counted, shortened } from '../../model/content'
import type { Structure, StructureField } from '../../model/structure'
import type { InnerValue } from '../../peel/layers/layer'
import { checkJson, formatJson } from '../../syntax/json'
import { MAX_TEXT_BYTES } from '../../../base/limits'
import { cleanTextOf } from './evidence'
import type { Field } from './field'
import { jsonOf } from './json'

/** The hex view has the rest. */
const MOST_BYTES_SHOWN = 128
/** A longer string is a finding of its own, where it can be read. */
const LONGEST_IN_A_ROW = 200
/** Fewer bytes hold no layer or structure that could be told from chance. */
const LEAST_INNER_BYTES = 8
const LONGEST_LABEL = 200

/** As it is between quotes, unless that would hide a character. */
const quoted = (text: string): string => (/[\p{Cc}\\]/u.test(text) ? JSON.stringify(text) : `"${text}"`)

function shownBytes(bytes: Uint8Array): string {
  const text = bytes.length >= 4 ? cleanTextOf(bytes) : undefined
  if (text !== undefined || bytes.length === 0) return quoted(text ?? '')
  const digits = hex.encode(bytes.subarray(0, MOST_BYTES_SHOWN))
  return bytes.length > MOST_BYTES_SHOWN ? `${digits}… (${counted(bytes.length, 'byte')})` : digits
}

function shownValue({ value, children, meaning, isSpelledOut }: Field): string | undefined {
  if (children || value === undefined) return meaning
  const shown =
    value instanceof Uint8Array
      ? shownBytes(value)
      : typeof value === 'string' && !isSpelledOut
        ? quoted(value)
        : Object.is(value, -0)
          ? '-0'
          : String(value)
  return meaning ? `${shown} (${meaning})` : shown
}

function toField(field: Field): StructureField {
  const { name, type, start, end, children } = field
  const shown: StructureField = { name, type, start, end }
  const [value, otherReadings] = [shownValue(field), field.otherReadings?.()]
  if (value !== undefined) shown.value = value
  if (otherReadings?.length) shown.otherReadings = otherReadings
  if (children) shown.children = children.map(toField)
  return shown
}

const topFields = (root: Field): Field[] => (root.children?.length && !root.isTagged ? root.children : [root])

function indentedJson(root: Field): string {
  const json = jsonOf(root)
  return formatJson(json, MAX_TEXT_BYTES) ?? json
}

/** Both forms are made when first read: a summary needs neither, and a report not those of a certificate. */
export function toStructure(root: Field, isSecondary = false): Structure {
  let fields: StructureField[] | undefined
  let json: string | undefined
  return {
    get fields() {
      return (fields ??= topFields(root).map(toField))
    },
    get json() {
      return (json ??= indentedJson(root))
    },
    isSecondary,
  }
}

/** The strings and bytes in a tree, each labelled with its path. */
export function innerValuesOf(root: Field): InnerValue[] {
  const values: InnerValue[] = []
  const visit = ({ value, children, layout, isSpelledOut }: Field, label: string): void => {
    for (const child of children ?? []) {
      const step = layout === 'list' && /^\d+$/.test(child.name) ? `[${child.name}]` : `${label && '.'}${child.name}`
      visit(child, shortened(label + step, LONGEST_LABEL))
    }
    if (children || isSpelledOut) return
    const content = value instanceof Uint8Array ? (cleanTextOf(value) ?? value) : value
    if (typeof content === 'string') {
      const isAlwaysShown =
        content.length > LONGEST_IN_A_ROW || (content.length > 2 && checkJson(content)?.state === 'whole')
      values.push({ label: label || 'value', content, isAlwaysShown })
    } else if (content instanceof Uint8Array && content.length >= LEAST_INNER_BYTES) {
      values.push({ label: label || 'value', content })
    }
  }
  visit(root, '')
  return values
}
