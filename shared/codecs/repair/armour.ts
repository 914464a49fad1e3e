import type { Place } from '../result'
import { code } from '../stream/ascii'
import { LOOKAHEAD, type Scanner } from '../stream/scanner'
import { applyRepair, REPAIRS } from './repairs'

const BOUNDARY = /^-{4,5} ?(?<edge>BEGIN|END) [ -,.-~]{1,80}?-{4,5}/
const HEADER = /^[A-Za-z][\w-]{0,40}: [^\r\n]*?(?=[\r\n]|\\[nr])/
const CHECKSUM = /^=[A-Za-z0-9+/]{4}(?=(?:\s|\\[nr])*-----END PGP)/

/** The lines around the Base64 of a PEM, OpenPGP or SSH2 block. */
export class Armour {
  private isOpen = false
  private expectsHeaders = false

  /** `onBoundary` ends the piece before it, because each block is padded by itself. */
  constructor(
    private readonly scan: Scanner,
    private readonly onBoundary: () => void,
  ) {}

  /** A header starts with letters, so it has to be looked for before they are read as digits. */
  get mayHoldHeader(): boolean {
    return this.expectsHeaders
  }

  skip(): boolean {
    const { scan } = this
    const byte = scan.byte()!
    if (byte === code('-')) return this.skipBoundary()
    if (byte === code('=') && this.isOpen) {
      const isChecksum = CHECKSUM.test(scan.peek(32))
      if (isChecksum) scan.repair(REPAIRS.armourChecksum, 5)
      return isChecksum
    }
    if (!this.expectsHeaders || byte <= code(' ') || byte === code('\\')) return false
    const header = HEADER.exec(scan.peek(LOOKAHEAD))
    if (header) scan.repair(REPAIRS.armourHeaders, header[0].length)
    else this.expectsHeaders = false
    return header !== null
  }

  finish(end: Place): void {
    if (this.isOpen) applyRepair(this.scan.context, REPAIRS.openArmour, () => end)
  }

  private skipBoundary(): boolean {
    const boundary = this.scan.peek(4) === '----' && BOUNDARY.exec(this.scan.peek(128))
    if (!boundary) return false
    this.onBoundary()
    this.isOpen = this.expectsHeaders = boundary.groups?.edge === 'BEGIN'
    this.scan.repair(REPAIRS.armour, boundary[0].length)
    return true
  }
}
