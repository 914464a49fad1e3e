/** As `ls -l` writes a mode, with or without the letter for the file's type. */
export const FILE_MODE = /[-dlbcps]?((?:[r-][w-][xsS-]){2}[r-][w-][xtT-])[.+@]?(?![\w-])/y

/** Set-user-ID, set-group-ID and sticky take the place of an x, and are capitals where that x is not set. */
const SPECIAL = [
  { place: 2, bit: 0o4000, letter: 's' },
  { place: 5, bit: 0o2000, letter: 's' },
  { place: 8, bit: 0o1000, letter: 't' },
]

/** By the bits above the permissions, as in git's 100644. */
// prettier-ignore
const FILE_TYPES = new Map([[0o00, ''], [0o10, '-'], [0o04, 'd'], [0o12, 'l'], [0o06, 'b'], [0o02, 'c'], [0o01, 'p'], [0o14, 's']])

export function readFileMode(letters: string): number {
  const permissions = parseInt(
    letters.replace(/./g, (letter) => (/[a-z]/.test(letter) ? '1' : '0')),
    2,
  )
  return SPECIAL.reduce(
    (mode, { place, bit, letter }) => (letters[place]!.toLowerCase() === letter ? mode | bit : mode),
    permissions,
  )
}

export function writeFileMode(whole: bigint): string | undefined {
  const type = FILE_TYPES.get(Number(whole >> 12n))
  if (type === undefined) return undefined
  const mode = Number(whole)
  const letters = [...'rwxrwxrwx'].map((letter, place) => (mode & (0o400 >> place) ? letter : '-'))
  for (const { place, bit, letter } of SPECIAL) {
    if (mode & bit) letters[place] = letters[place] === 'x' ? letter : letter.toUpperCase()
  }
  return type + letters.join('')
}
