const view = new DataView(new ArrayBuffer(8))
const scratch = new Uint8Array(view.buffer)

function halfOf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023]
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent
        ? (1024 + fraction) * 2 ** (exponent - 25)
        : fraction / 2 ** 24
  return bits >> 15 ? -size : size
}

/** An IEEE 754 number of 2, 4 or 8 bytes. */
export function floatOf(bytes: Uint8Array, isLittleEndian = false): number {
  scratch.set(bytes)
  if (bytes.length === 2) return halfOf(view.getUint16(0, isLittleEndian))
  return bytes.length === 4 ? view.getFloat32(0, isLittleEndian) : view.getFloat64(0, isLittleEndian)
}

/** The shortest decimal that gives the same 32 bits: 0.1, and not 0.10000000149011612. */
export function shortestSingle(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value
  for (let digits = 1; ; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === value) return short
  }
}
