/** The options that only some formats have. */
export type FormatOption =
  'wrap' | 'pad' | 'letterCase' | 'separator' | 'delimiters' | 'style' | 'mediaType' | 'plusAsSpace' | 'level'

export interface Choice<Id extends string = string> {
  id: Id
  label: string
}

export interface Format<Id extends string = FormatId> extends Choice<Id> {
  summary: string
  options: readonly FormatOption[]
  /** The first is the default. */
  styles?: readonly Choice[]
  /** Defaults, for a format that has the option. */
  pad?: boolean
  letterCase?: 'lower' | 'upper'
  /** Stands for characters, not for bytes, so no charset lies between the text and its encoded form. */
  ofCharacters?: boolean
}

const ROWS = [
  {
    id: 'base64',
    label: 'Base64',
    summary: 'RFC 4648, MIME and PEM, with + and /',
    options: ['wrap', 'pad', 'plusAsSpace'],
    pad: true,
  },
  {
    id: 'base64url',
    label: 'Base64url',
    summary: 'For URLs and JWTs, with - and _',
    options: ['wrap', 'pad'],
    pad: false,
  },
  {
    id: 'base32',
    label: 'Base32',
    summary: 'A to Z and 2 to 7, as in TOTP secrets',
    options: ['wrap', 'pad', 'letterCase'],
    pad: true,
    letterCase: 'upper',
  },
  {
    id: 'base32hex',
    label: 'Base32hex',
    summary: '0 to 9 and A to V; keeps the sort order',
    options: ['wrap', 'pad', 'letterCase'],
    pad: true,
    letterCase: 'upper',
  },
  {
    id: 'hex',
    label: 'Hex',
    summary: 'Base16: two digits a byte',
    options: ['wrap', 'letterCase', 'separator'],
    letterCase: 'lower',
  },
  { id: 'ascii85', label: 'Ascii85', summary: 'PostScript and PDF', options: ['wrap', 'delimiters'] },
  { id: 'base85', label: 'Base85', summary: 'The alphabet of Git and Python', options: ['wrap'] },
  { id: 'z85', label: 'Z85', summary: 'The Base85 of ZeroMQ', options: ['wrap'] },
  { id: 'base58', label: 'Base58', summary: 'Bitcoin and IPFS; up to 64 KiB', options: ['wrap'] },
  {
    id: 'url',
    label: 'URL component',
    summary: 'Percent-encoding of all but unreserved characters',
    options: ['letterCase'],
    letterCase: 'upper',
  },
  {
    id: 'uri',
    label: 'Whole URI',
    summary: 'Percent-encoding that keeps : / ? # & =',
    options: ['letterCase'],
    letterCase: 'upper',
  },
  {
    id: 'form',
    label: 'Form value',
    summary: 'x-www-form-urlencoded: a space is +',
    options: ['letterCase'],
    letterCase: 'upper',
  },
  {
    id: 'html',
    label: 'HTML entities',
    summary: '&lt; &eacute; &#233;',
    options: ['style'],
    styles: [
      { id: 'minimal', label: 'Minimal' },
      { id: 'named', label: 'Named' },
      { id: 'numeric', label: 'Numeric' },
    ],
    ofCharacters: true,
  },
  { id: 'quoted-printable', label: 'Quoted-printable', summary: 'Mail bodies: caf=C3=A9', options: ['wrap'] },
  {
    id: 'unicode-escape',
    label: 'Unicode escapes',
    summary: 'JSON, JavaScript and Python strings: caf\\u00e9',
    options: ['style', 'letterCase'],
    styles: [
      { id: 'pairs', label: '\\ud83c\\udf89' },
      { id: 'braces', label: '\\u{1f389}' },
      { id: 'long', label: '\\U0001f389' },
    ],
    letterCase: 'lower',
    ofCharacters: true,
  },
  {
    id: 'data-uri',
    label: 'Data URI',
    summary: 'A file or an image inside CSS or HTML',
    options: ['style', 'mediaType'],
    styles: [
      { id: 'base64', label: 'Base64' },
      { id: 'percent', label: 'Percent' },
    ],
  },
  { id: 'basic-auth', label: 'Basic auth', summary: 'user:password for an HTTP Authorization header', options: [] },
  {
    id: 'mime-header',
    label: 'MIME header',
    summary: 'RFC 2047 words in mail, RFC 5987 filename*',
    options: ['style'],
    styles: [
      { id: 'b', label: 'B words' },
      { id: 'q', label: 'Q words' },
      { id: 'filename', label: 'filename*' },
    ],
  },
] as const satisfies readonly Format<string>[]

export type FormatId = (typeof ROWS)[number]['id']

export const FORMATS: readonly Format[] = ROWS

export const FORMAT_BY_ID = Object.fromEntries(FORMATS.map((format) => [format.id, format])) as Record<FormatId, Format>

/** How hex bytes are set apart. A wrapped line ends between bytes, in place of the last character of `between`. */
export const HEX_SEPARATORS = {
  none: { prefix: '', between: '' },
  space: { prefix: '', between: ' ' },
  colon: { prefix: '', between: ':' },
  dash: { prefix: '', between: '-' },
  comma: { prefix: '', between: ',' },
  '0x': { prefix: '0x', between: ', ' },
  backslash: { prefix: '\\x', between: '' },
} as const

export type HexSeparator = keyof typeof HEX_SEPARATORS
