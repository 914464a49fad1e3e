/** What a terminal would obey or hide: control codes but tab and line feed, bidirectional and zero-width marks. */
export const UNSAFE_CHARACTER = /[^\P{Cc}\t\n]|[\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/gu

export const escapeForTerminal = (text: string): string =>
  text.replace(
    UNSAFE_CHARACTER,
    (character) => `<U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`,
  )

/** For a label or fact, in which a line break could pass for the next line of the report. */
export const escapeLine = (text: string): string => escapeForTerminal(text).replaceAll('\n', '<U+000A>')
