import { applyRepair, REPAIRS } from '../repair/repairs'
import { refuseAt, type Place } from '../result'
import type { Scanner } from '../stream/scanner'
import { inGroups, type Transform } from '../stream/transform'
import { refuseIncomplete } from './bit-groups'

// Four bytes are one number of five digits. A last group of n bytes is filled up with zeros and cut to n + 1 digits.

const MAX_GROUP = 0xffffffff

/** `zeroGroup` is the one character that stands for four zero bytes, in an alphabet that has it. */
export function radix85Encoder(digits: Uint8Array, zeroGroup?: number): Transform {
  return inGroups(4, (bytes, output) => {
    const target = output.reserve(Math.ceil(bytes.length / 4) * 5)
    for (let index = 0; index < bytes.length; index += 4) {
      const count = Math.min(4, bytes.length - index)
      let value = 0
      for (let place = 0; place < 4; place++) value = (value << 8) | (place < count ? bytes[index + place]! : 0)
      if (zeroGroup && value === 0 && count === 4) {
        target[output.length++] = zeroGroup
        continue
      }
      value >>>= 0
      for (let place = 4; place >= 0; place--) {
        const quotient = (value / 85) >>> 0
        target[output.length + place] = digits[value - quotient * 85]!
        value = quotient
      }
      output.length += count + 1
    }
  })
}

export class Radix85Decoder {
  digitsInGroup = 0
  private value = 0

  constructor(
    private readonly scan: Scanner,
    private readonly values: Int8Array,
    private readonly hasZeroGroup = false,
  ) {}

  run(): void {
    const { scan, values } = this
    const { bytes, limit, output, index: start } = scan
    const target = output.reserve(limit - start + 4)
    let { value, digitsInGroup } = this
    let index = start
    for (; index < limit; index++) {
      const digit = values[bytes[index]!]!
      if (digit < 0) break
      value = value * 85 + digit
      if (++digitsInGroup < 5) continue
      if (value > MAX_GROUP || (value === 0 && this.hasZeroGroup)) {
        scan.skipAscii(index - scan.index)
        if (value) refuseOverflow(scan.place())
        scan.repair(REPAIRS.zeroGroup)
      }
      for (let shift = 24; shift >= 0; shift -= 8) target[output.length++] = value >>> shift
      value = digitsInGroup = 0
    }
    this.value = value
    this.digitsInGroup = digitsInGroup
    if (index > start) scan.skipAscii(index - scan.index)
  }

  endGroup(place: Place): void {
    if (this.digitsInGroup === 0) return
    if (this.digitsInGroup === 1) refuseIncomplete(place)
    const missing = 5 - this.digitsInGroup
    const filled = (this.value + 1) * 85 ** missing - 1
    if (filled > MAX_GROUP) refuseOverflow(place)
    const kept = filled - (filled % 256 ** missing)
    const isCanonical = Math.floor(kept / 85 ** missing) === this.value
    if (!isCanonical) applyRepair(this.scan.context, REPAIRS.spareBits, () => place)
    for (let shift = 24; shift >= missing * 8; shift -= 8) this.scan.output.push(kept >>> shift)
    this.value = this.digitsInGroup = 0
  }
}

function refuseOverflow(place: Place): never {
  refuseAt(place, 'A group too large for four bytes ends', 'a character is missing, or this is another Base85 alphabet')
}
