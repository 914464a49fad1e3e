const quoted = (word: string): string => (/^[\w@%+=:./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)

/** A command as a POSIX shell reads it. */
export const shellLine = (words: readonly string[]): string => words.map(quoted).join(' ')
