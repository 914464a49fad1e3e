import { encodeUtf8 } from '../charsets/utf8'
import { REPAIRS } from '../repair/repairs'
import { spanOf, type Edit, type Header, type Span } from './header'
import { joinBytes, unescapeBytes } from './unescape'

// RFC 5987: name*=charset'language'value. RFC 2231 may continue it as name*0*=…; name*1*=…

const PARAMETER =
  /(?<![\w.-])(?<name>[A-Za-z][\w.-]{0,80})\*(?:(?<section>\d{1,4})(?<star>\*)?)?=(?:"(?<quoted>[^"]*)"|(?<bare>[^\s;]*))/g
const EXTENDED_VALUE = /^(?<label>[\w.:-]*)'[\w-]*'(?<data>[^]*)$/

interface Section extends Span {
  name: string
  number: number | undefined
  isExtended: boolean
  value: string
}

function readValue(sections: Section[], header: Header, span: Span): string {
  const ordered = sections.toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0))
  if (ordered.some(({ number = 0 }, index) => number !== index)) {
    header.refuse(span, 'A continued parameter', 'one of its numbered sections is missing or doubled')
  }
  const first = ordered[0]!
  const declared = first.isExtended ? EXTENDED_VALUE.exec(first.value)?.groups : undefined
  if (first.isExtended && !declared) header.repair(REPAIRS.missingCharset, span)
  const parts = ordered.map((section) => {
    const value = section === first ? (declared?.data ?? section.value) : section.value
    return section.isExtended ? unescapeBytes(value, '%', header, section) : encodeUtf8(value)
  })
  return header.read(joinBytes(parts), header.charset(declared?.label ?? '', span), span)
}

/** Gives `name="text"` for each parameter, or only the text when the parameter is all there is. */
export function decodeParameters(header: Header): Edit[] {
  const all = { start: 0, end: header.text.length }
  if (/^(?:utf|iso|windows)-?[\w-]+'[\w-]*'\S*$/i.test(header.text)) {
    const section = { ...all, name: '', number: undefined, isExtended: true, value: header.text }
    return [{ ...all, text: readValue([section], header, all) }]
  }
  const parameters: Section[][] = []
  for (const match of header.text.matchAll(PARAMETER)) {
    const { name = '', section, star, quoted, bare = '' } = match.groups!
    const number = section === undefined ? undefined : Number(section)
    const next = { ...spanOf(match), name, number, isExtended: !section || Boolean(star), value: quoted ?? bare }
    const previous = parameters.at(-1)?.at(-1)
    const continues =
      section && previous?.name === name && /^\s*;\s*$/.test(header.text.slice(previous.end, next.start))
    if (continues) parameters.at(-1)?.push(next)
    else parameters.push([next])
  }
  return parameters.map((sections) => {
    const span = { start: sections[0]!.start, end: sections.at(-1)!.end }
    const text = readValue(sections, header, span)
    const isAlone = span.start === all.start && span.end === all.end
    return { ...span, text: isAlone ? text : `${sections[0]!.name}="${text.replace(/["\\]/g, '\\$&')}"` }
  })
}
