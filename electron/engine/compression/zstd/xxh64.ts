import { inGroups } from '../../../../shared/codecs/stream/transform'

const [P1, P2, P3] = [0x9e3779b185ebca87n, 0xc2b2ae3d27d4eb4fn, 0x165667b19e3779f9n]
const [P4, P5] = [0x85ebca77c2b2ae63n, 0x27d4eb2f165667c5n]
const STRIPE = 32

const wrapped = (value: bigint): bigint => BigInt.asUintN(64, value)
const rotated = (value: bigint, by: bigint): bigint => wrapped((value << by) | (value >> (64n - by)))
const round = (lane: bigint, word: bigint): bigint => wrapped(rotated(wrapped(lane + word * P2), 31n) * P1)

/** XXH64 with seed 0, whose low half is a frame's checksum. */
export class Xxh64 {
  private readonly lanes = BigUint64Array.of(P1 + P2, P2, 0n, -P1)
  private length = 0
  private tail: Uint8Array = new Uint8Array(0)

  private readonly feed = inGroups(STRIPE, (bytes) => {
    const whole = bytes.length - (bytes.length % STRIPE)
    if (whole < bytes.length) this.tail = Uint8Array.from(bytes.subarray(whole))
    if (whole) mixStripes(this.lanes, new BigUint64Array(new Uint8Array(bytes.subarray(0, whole)).buffer))
  })

  update(bytes: Uint8Array): void {
    this.length += bytes.length
    this.feed(bytes, false)
  }

  lowHalf(): number {
    this.feed(new Uint8Array(0), true)
    const { lanes, tail, length } = this
    let hash = P5
    if (length >= STRIPE) {
      hash = wrapped([1n, 7n, 12n, 18n].reduce((sum, by, lane) => sum + rotated(lanes[lane]!, by), 0n))
      for (const lane of lanes) hash = wrapped((hash ^ round(0n, lane)) * P1 + P4)
    }
    hash = wrapped(hash + BigInt(length))
    const view = new DataView(tail.buffer)
    let at = 0
    for (; at + 8 <= tail.length; at += 8) {
      hash = wrapped(rotated(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4)
    }
    for (; at + 4 <= tail.length; at += 4) {
      hash = wrapped(rotated(hash ^ wrapped(BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3)
    }
    for (const byte of tail.subarray(at)) hash = wrapped(rotated(hash ^ wrapped(BigInt(byte) * P5), 11n) * P1)
    hash = wrapped((hash ^ (hash >> 33n)) * P2)
    hash = wrapped((hash ^ (hash >> 29n)) * P3)
    return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)))
  }
}

/** `round` written out: V8 uses machine words only where it sees each cut to 64 bits and each constant. */
function mixStripes(lanes: BigUint64Array, words: BigUint64Array): void {
  for (let index = 0; index < words.length; index++) {
    const sum = BigInt.asUintN(64, lanes[index & 3]! + BigInt.asUintN(64, words[index]! * 0xc2b2ae3d27d4eb4fn))
    const turned = BigInt.asUintN(64, BigInt.asUintN(64, sum << 31n) | BigInt.asUintN(64, sum >> 33n))
    lanes[index & 3] = BigInt.asUintN(64, turned * 0x9e3779b185ebca87n)
  }
}
