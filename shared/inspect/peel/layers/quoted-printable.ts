import { succeeded } from '../../../base/outcome'
import { writeQuotedPrintable } from '../writing/quoted-printable'
import { countMatches, proposeEscapes } from './escapes'
import type { Layer, Proposal } from './layer'

const ESCAPE = /=(?:[0-9A-F]{2}|\r?\n)/g
const STRAY = /=(?![0-9A-F]{2}|\r?\n|$)/
/** `total=30` is no escape, since an encoder leaves a 0 alone; nor is `total=97` likely one. */
const NEEDED_ESCAPE = /=(?:[A-F][0-9A-F]|[89][A-F]|[89]\d(?:=|[a-z])|3D(?!$)|0[AD])|=3D(?<=\S{14})/m
/** A tab, or a space that ends its line; but not the number in `month=09`, `limit=20` or `>=20`. */
const ESCAPED_SPACING = /=09(?:=|[A-Za-z]{3})|=(?:09|20\r?$)(?<=(?:^|[^\w<>!\])]|=[0-9A-F]{2}|<\/?\w{1,12}>)=..\r?)/m
/** `lang=DE&state=CA` */
const PAIRS = /^(?:\w+=[0-9A-F]{2}\d{0,20}(?:[&;,] ?| |$)){2,50}$/
/** `VALUE=DATE` and `level=FATAL` */
const NAMED_CONSTANT = /=(?<=\w{3}=)[A-F]{2}(?=[A-Z])/g
/** A full line that ends in =, which may also be Base64's padding. */
const FULL_LINE = /^[^\n]{70,76}=\r?\n/m
const SOFT_BREAK = /^[^\n]{70,76}(?<![\w+/]{12})=\r?\n/m
const BITS = 7
const SOFT_BREAK_PROOF = 16

/** Lines broken to fit, or every = escaped, are sure signs, whatever document the text makes up. */
export const isSurelyQuotedPrintable = (text: string): boolean =>
  (text.includes('=3D') || SOFT_BREAK.test(text)) && !STRAY.test(text)

export const quotedPrintable: Layer = {
  steps: { 'quoted-printable': 'Quoted-printable' },
  isInline: true,
  propose(text) {
    if (!text.includes('=') || STRAY.test(text) || (PAIRS.test(text) && /[&;,]|=\d/.test(text))) return []
    // An encoder escapes all that is not ASCII.
    if (/[^\0-\x7f]/.test(text)) return []
    const proposeAt = (bits: number): Proposal[] => proposeEscapes('quoted-printable', text, ESCAPE, bits)
    if (SOFT_BREAK.test(text)) return proposeAt(0).map((proposal) => ({ ...proposal, proof: SOFT_BREAK_PROOF }))
    const escapesSpaces = !text.includes(' ') && countMatches(text, /=20/g, 2) === 2
    if (NEEDED_ESCAPE.test(text.replace(NAMED_CONSTANT, '')) || ESCAPED_SPACING.test(text) || escapesSpaces)
      return proposeAt(text.includes('=3D') ? 0 : BITS)
    return FULL_LINE.test(text) ? proposeAt(BITS).map((proposal) => ({ ...proposal, needsInnerLayer: true })) : []
  },
  wrap: (edited, found) => succeeded(writeQuotedPrintable(edited, found)),
}
