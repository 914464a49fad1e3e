import { WhatwgDecoder } from './whatwg-decoder'

// Each East Asian standard keeps its everyday characters in the first rows. Text is made of those;
// bytes read in the wrong charset spread over all the rest too.
const EVERYDAY_ROWS = {
  gbk: [0xb0, 0xd7],
  big5: [0xa4, 0xc5],
  'euc-jp': [0xb0, 0xcf],
  'euc-kr': [0xb0, 0xc8],
} as const

export type Repertoire = keyof typeof EVERYDAY_ROWS

const sets = new Map<Repertoire, Set<string>>()

function load(repertoire: Repertoire): Set<string> {
  const [first, last] = EVERYDAY_ROWS[repertoire]
  const bytes: number[] = []
  for (let row = first; row <= last; row++) {
    for (let cell = 0xa1; cell <= 0xfe; cell++) bytes.push(row, cell)
    if (repertoire === 'big5') for (let cell = 0x40; cell <= 0x7e; cell++) bytes.push(row, cell)
  }
  const characters = new Set(new WhatwgDecoder(repertoire).decode(Uint8Array.from(bytes)).match(/\p{L}/gu))
  sets.set(repertoire, characters)
  return characters
}

export const isEveryday = (character: string, repertoire: Repertoire): boolean =>
  (sets.get(repertoire) ?? load(repertoire)).has(character)

export const isEverydayHan = (character: string): boolean =>
  isEveryday(character, 'gbk') || isEveryday(character, 'big5') || isEveryday(character, 'euc-jp')
