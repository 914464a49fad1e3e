import { DATE_FORMATS } from './dates'
import type { Format, FormatGroup } from './format'
import { MACHINE_FORMATS } from './machine'
import { NUMBER_FORMATS } from './numbers'
import { UNIT_FORMATS } from './units'

export const FORMAT_GROUPS: FormatGroup[] = [...NUMBER_FORMATS, ...MACHINE_FORMATS, ...UNIT_FORMATS, ...DATE_FORMATS]
export const FORMATS: Format[] = FORMAT_GROUPS.flatMap(({ formats }) => formats)

export const findFormat = (name: string): Format | undefined =>
  FORMATS.find((format) => format.name === name || format.aliases?.includes(name))
