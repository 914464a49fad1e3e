import { knownCharset } from './charsets/labels'
import type { Kernel, Context } from './codec'
import type { Conversion } from './protocol'
import { quoteInput, refuse } from './result'
import { Locator } from './stream/locator'
import { AUTO_CHARSET } from './tables/charsets'
import { FORMAT_BY_ID, type Format, type FormatOption } from './tables/formats'

/** In a charset that is Unicode or is declared, so there is none to find. */
export const decodesToText = ({ id, ofCharacters }: Format<string>): boolean => ofCharacters ?? id === 'mime-header'

/** Fills in the format's defaults, resolves the charset, and drops the options that the format lacks. */
export function resolveOptions(conversion: Conversion): Conversion {
  const { direction, charset, lines, lineEnds, crlf, strict } = conversion
  const format = FORMAT_BY_ID[conversion.format]
  const chosen = <Name extends FormatOption & keyof Conversion>(name: Name): Conversion[Name] | undefined =>
    format.options.includes(name) ? conversion[name] : undefined
  const style = chosen('style') ?? format.styles?.[0]?.id
  if (style && !format.styles?.some(({ id }) => id === style)) {
    refuse(`${format.label} has no style ${quoteInput(style)}.`)
  }
  const isAuto = charset === AUTO_CHARSET && direction === 'decode'
  return {
    direction,
    format: format.id,
    charset:
      charset === undefined || (isAuto && decodesToText(format)) ? undefined : isAuto ? charset : knownCharset(charset),
    lines,
    lineEnds,
    strict: direction === 'decode' && strict,
    // A line of input gives one line of output.
    wrap: lines ? undefined : chosen('wrap'),
    crlf,
    pad: chosen('pad') ?? format.pad,
    letterCase: chosen('letterCase') ?? format.letterCase,
    separator: chosen('separator'),
    delimiters: chosen('delimiters'),
    style,
    mediaType: chosen('mediaType'),
    plusAsSpace: chosen('plusAsSpace'),
  }
}

export const createContext = (conversion: Conversion, kernel?: Kernel): Context => ({
  options: resolveOptions(conversion),
  report: { repairs: new Set(), notes: new Set(), plainBytes: 0 },
  locator: new Locator(),
  kernel,
})
