export interface Charset {
  /** The WHATWG name in lower case. */
  id: string
  label: string
  summary: string
}

/** Stands for a charset when decoding: use the one that the bytes clearly are in. */
export const AUTO_CHARSET = 'auto'

const charset = (label: string, summary: string): Charset => ({ id: label.toLowerCase(), label, summary })

export const CHARSETS: readonly Charset[] = [
  charset('UTF-8', 'The web, Linux and macOS'),
  charset('UTF-16LE', 'PowerShell\'s "Unicode"'),
  charset('UTF-16BE', 'PowerShell\'s "BigEndianUnicode"'),
  charset('ASCII', 'Seven bits only'),
  charset('Windows-1252', 'Western European, "ANSI"'),
  charset('ISO-8859-1', 'Western European, Latin-1'),
  charset('ISO-8859-15', 'Western European, Latin-9'),
  charset('Macintosh', 'Western European, Mac Roman'),
  charset('Windows-1250', 'Central European'),
  charset('ISO-8859-2', 'Central European, Latin-2'),
  charset('ISO-8859-3', 'South European, Latin-3'),
  charset('ISO-8859-16', 'Romanian, Latin-10'),
  charset('Windows-1257', 'Baltic'),
  charset('ISO-8859-4', 'Baltic, Latin-4'),
  charset('ISO-8859-13', 'Baltic, Latin-7'),
  charset('ISO-8859-10', 'Nordic, Latin-6'),
  charset('ISO-8859-14', 'Celtic, Latin-8'),
  charset('Windows-1251', 'Cyrillic'),
  charset('KOI8-R', 'Cyrillic, Russian'),
  charset('KOI8-U', 'Cyrillic, Ukrainian'),
  charset('ISO-8859-5', 'Cyrillic'),
  charset('IBM866', 'Cyrillic, DOS'),
  charset('x-mac-cyrillic', 'Cyrillic, Mac'),
  charset('Windows-1253', 'Greek'),
  charset('ISO-8859-7', 'Greek'),
  charset('Windows-1254', 'Turkish'),
  charset('Windows-1255', 'Hebrew'),
  charset('ISO-8859-8', 'Hebrew, visual order'),
  charset('ISO-8859-8-I', 'Hebrew, logical order'),
  charset('Windows-1256', 'Arabic'),
  charset('ISO-8859-6', 'Arabic'),
  charset('Windows-1258', 'Vietnamese'),
  charset('Windows-874', 'Thai, TIS-620'),
  charset('GBK', 'Simplified Chinese, GB2312'),
  charset('GB18030', 'Chinese, all of Unicode'),
  charset('Big5', 'Traditional Chinese'),
  charset('Shift_JIS', 'Japanese, Windows'),
  charset('EUC-JP', 'Japanese, Unix'),
  charset('ISO-2022-JP', 'Japanese, mail'),
  charset('EUC-KR', 'Korean'),
  charset('x-user-defined', 'High bytes as private-use characters'),
]

export const charsetLabel = (id: string): string => CHARSETS.find((row) => row.id === id)?.label ?? id
