// How many bits a reading must save before it is believed. Each bit halves the chance that noise passes.

/** For a whole input, or a field of a document. */
export const USUAL_MARGIN = 4
/** For what an accepted layer gives: one layer makes another likely. */
export const INNER_MARGIN = 3
/** For a word in running text, where there are many to be wrong about. */
export const LOOSE_MARGIN = 16
const NAMED_LOOSE_MARGIN = 10

const KEY_WORDS: [words: RegExp, bits: number][] = [
  [/base_?(64|32|58|85)|b64|encoded|hex$/i, -10],
  [/data|payload|body|blob|content|secret|passw|token|auth|credential|session|state|cookie/i, -2],
  [/(^|[^a-z])(id|sha\d*|md5|hash|etag|uuid|nonce|version|name|type|integrity|checksum|commit|color)$/i, 4],
]

/** As hex, these hold five bytes or fewer, which cannot save so much. Logs are full of them. */
export const isTooSmallANumber = (text: string, margin: number): boolean =>
  margin >= NAMED_LOOSE_MARGIN && /^\d{1,11}$/.test(text)

/** `key` is the name that the value goes by; `hasPrecedent`, that an earlier value of that name was encoded. */
export function marginFor({ key, isLoose }: { key?: string; isLoose?: boolean }, hasPrecedent: boolean): number {
  if (!key) return isLoose ? LOOSE_MARGIN : USUAL_MARGIN
  if (hasPrecedent) return 0
  return (isLoose ? NAMED_LOOSE_MARGIN : USUAL_MARGIN) + (KEY_WORDS.find(([words]) => words.test(key))?.[1] ?? 0)
}
