import { KIB } from '../../base/limits'
import type { Base64Kernel } from '../codec'
import { REPAIRS } from '../repair/repairs'
import { code, CR, LF } from '../stream/ascii'
import type { Scanner } from '../stream/scanner'

const SLICE = 64 * KIB
/** Below this, a call to the platform costs more than it saves. */
const SHORTEST_SLICE = 256

/** Where the digits of a slice are, if its lines are all of one width. */
interface Layout {
  length: number
  digits: number
  breaks: number
  /** The digits after the last break. */
  tail: number
}

/**
 * Hands tidy stretches of Base64, wrapped or not, to the platform. The kernel passes over foreign characters, so
 * a stretch is valid exactly when it yields three bytes for every four places where a digit should be.
 */
export class BulkDecoder {
  /** The plain decoder takes the input up to this offset, after a stretch that was not tidy. */
  private pausedUntil = 0

  constructor(
    private readonly scan: Scanner,
    private readonly kernel: Base64Kernel,
  ) {}

  /** Call at the start of a group. `foreign` holds the digits of the other alphabet, which the kernel would take. */
  run(foreign: string): boolean {
    const { scan, kernel } = this
    const { locator, options, report } = scan.context
    if (locator.offset < this.pausedUntil || scan.limit - scan.index < SHORTEST_SLICE) return false
    const slice = scan.bytes.subarray(scan.index, Math.min(scan.index + SLICE, scan.limit))
    const { length, digits, breaks, tail } = layoutOf(slice, kernel)
    const stretch = slice.subarray(0, length)
    const isTidy =
      length >= SHORTEST_SLICE &&
      !(breaks && options.strict) &&
      [...foreign].every((digit) => kernel.indexOf(stretch, code(digit)) < 0) &&
      kernel.decode(stretch, scan.output.reserve(length), scan.output.length) === (digits / 4) * 3
    if (!isTidy) {
      this.pausedUntil = locator.offset + Math.max(length, 4 * KIB)
      return false
    }
    if (breaks) report.repairs.add(REPAIRS.lineBreaks.fix)
    scan.output.length += (digits / 4) * 3
    scan.index += length
    locator.passLines(length, breaks, tail)
    return true
  }
}

/** The longest start of `slice` that has regular lines, holds whole groups and ends in a digit's place. */
function layoutOf(slice: Uint8Array, kernel: Base64Kernel): Layout {
  const firstLf = kernel.indexOf(slice, LF)
  const breakLength = slice[firstLf - 1] === CR ? 2 : 1
  const firstWidth = firstLf < 0 ? slice.length : firstLf + 1 - breakLength
  const stride = firstLf < 0 ? 0 : kernel.indexOf(slice.subarray(firstLf + 1), LF) + 1
  const width = stride - breakLength
  if (width <= 4) {
    const length = firstWidth - (firstWidth % 4)
    return { length, digits: length, breaks: 0, tail: 0 }
  }
  let breaks = 0
  for (let lf = firstLf + stride; slice[lf] === LF && (breakLength === 1 || slice[lf - 1] === CR); lf += stride)
    breaks++
  const spare = (firstWidth + breaks * width) % 4
  return {
    length: firstWidth + breaks * stride - spare,
    digits: firstWidth + breaks * width - spare,
    breaks,
    tail: width - spare,
  }
}
