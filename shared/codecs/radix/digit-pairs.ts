/** Every two digits of an alphabet, by their value, as a little-endian number. */
export function digitPairs(alphabet: Uint8Array): Uint16Array {
  const base = alphabet.length
  return new Uint16Array(base * base).map(
    (_, value) => alphabet[Math.floor(value / base)]! | (alphabet[value % base]! << 8),
  )
}
