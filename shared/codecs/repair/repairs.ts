import type { Context } from '../codec'
import { refuseAt, SPARE_BITS, type Place } from '../result'

export interface Repair {
  /** What strict mode refuses. */
  fault: string
  /** Completes "Repaired: …". */
  fix: string
}

const repair = (fault: string, fix: string): Repair => ({ fault, fix })

export const REPAIRS = {
  utf16: repair('UTF-16 text', 'read the input as UTF-16'),
  bom: repair('A byte-order mark', 'removed a byte-order mark'),
  lineBreaks: repair('A line break', 'removed line breaks'),
  spaces: repair('White space', 'removed spaces'),
  unusualSpaces: repair('A no-break or wide space', 'removed no-break spaces'),
  invisible: repair('A zero-width character', 'removed zero-width characters'),
  quotes: repair('A quote', 'removed surrounding quotes'),
  bytesLiteral: repair("Python's b'…'", "removed Python's b'…'"),
  cssUrl: repair('CSS url(…)', 'removed url(…)'),
  trailingPunctuation: repair('Punctuation', 'removed punctuation after the closing quote'),
  escapedBreaks: repair('A backslash escape', 'removed literal \\n, \\r or \\t'),
  continuations: repair('A backslash', 'removed backslashes at line ends'),
  backslashEscapes: repair('A backslash escape', 'undid backslash escapes'),
  percentEscapes: repair('A percent escape', 'undid percent escapes such as %3D'),
  missingPadding: repair('Missing padding', 'added the missing padding'),
  extraPadding: repair('Extra padding', 'removed extra padding'),
  pieces: repair('A second padded piece', 'joined padded pieces'),
  spareBits: repair('A last character with spare bits set', SPARE_BITS),
  urlAlphabet: repair('The URL-safe alphabet', 'read the URL-safe alphabet (- and _)'),
  standardAlphabet: repair('The standard alphabet', 'read the standard alphabet (+ and /)'),
  spacesAsPlus: repair('A space', 'turned spaces back into +'),
  lowerCase: repair('Lower case', 'read lower-case letters as capitals'),
  dataUriPrefix: repair('A data URI prefix', 'removed a data URI prefix'),
  armour: repair('PEM armour', 'removed PEM armour'),
  armourHeaders: repair('A PEM header', 'removed the headers inside the armour'),
  armourChecksum: repair('An OpenPGP checksum', 'removed the OpenPGP checksum line'),
  openArmour: repair('PEM armour without its END line', 'accepted PEM with no END line (it may be cut off)'),
  hexPrefixes: repair('A prefix', 'removed 0x, \\x or % prefixes'),
  hexSeparators: repair('A separator', 'removed separators'),
  brackets: repair('A bracket', 'removed surrounding brackets'),
  oneDigitBytes: repair('A one-digit byte', 'added a leading zero to one-digit bytes'),
  unclosed: repair('No closing ~>', 'accepted <~ with no closing ~> (it may be cut off)'),
  zeroGroup: repair('!!!!! in place of z', 'read !!!!! as z'),
  shortGroup: repair('A last group of fewer than five digits', 'accepted a short last group, which ZeroMQ does not'),
  lonePercent: repair('A % that starts no escape', 'kept a % that starts no escape'),
  loneEquals: repair('An = that starts no escape', 'kept an = that starts no escape'),
  finalSoftBreak: repair('An = at the very end', 'removed the = at the very end (the rest may be cut off)'),
  unknownEntity: repair('An unknown entity', 'kept unknown entities as they are'),
  missingSemicolon: repair('An entity without its semicolon', 'read entities without their semicolon'),
  impossibleCharacter: repair('A reference to no character', 'put U+FFFD for references to no character'),
  loneBackslash: repair('A backslash that starts no escape', 'kept a backslash that starts no escape'),
  escapedUtf8: repair('UTF-8 bytes as escapes', 'read escaped bytes as UTF-8'),
  fragment: repair('A fragment', 'dropped the # and all after it, as browsers do'),
  badMediaType: repair('An invalid media type', 'read an invalid media type as text/plain'),
  headerName: repair('A header name', 'removed the header name'),
  missingScheme: repair('No "Basic"', 'accepted credentials without "Basic"'),
  missingCharset: repair('A value that names no charset', 'read a value that names no charset as UTF-8'),
  splitCharacter: repair('A character split over two words', 'joined a character split over two words'),
  wordSpaces: repair('White space inside an encoded word', 'accepted white space inside an encoded word'),
} satisfies Record<string, Repair>

/** Names the repair, or in strict mode refuses to make it. */
export function applyRepair({ options, report }: Context, { fault, fix }: Repair, place: () => Place): void {
  if (options.strict) refuseAt(place(), fault, 'strict mode takes only the canonical form')
  report.repairs.add(fix)
}

/** For formats of running text, where a line break could have been data. Strict mode allows this one. */
export function noteFinalLineBreak({ options, report }: Context): void {
  if (!options.strict) report.repairs.add('removed the final line break')
}
