import type { DigestValue, Verdict } from '../answers'
import { quoteInput } from '../result'
import { LF } from '../stream/ascii'
import { convertLineEnds, withoutFinalBreak } from '../stream/lines'
import { surround } from '../stream/transform'
import { DIGEST_BY_ID, DIGESTS, type DigestId } from '../tables/steps'
import { readClaims, type Claim } from './claims'

const labelsOf = (ids: DigestId[]): string => ids.map((id) => DIGEST_BY_ID[id].label).join(' or ')
const baseName = (path: string): string => path.split(/[/\\]/).at(-1)!

/** "SHA2-256", "sha-256" and "HMAC-SHA256" are one name: whether there is a key, the chain says. */
const plainName = (name: string): string => name.toLowerCase().replace(/^hmac|(?<=sha-?)2[-_]|[-_]/g, '')

/** The ways in which editors, shells and Git change a text unasked. Each completes "It would match …". */
function* variantsOf(text: Uint8Array): Generator<[how: string, bytes: Uint8Array]> {
  const isOpen = text.at(-1) !== LF
  yield isOpen
    ? ['with a final line break', surround('', '\n')(text, true)]
    : ['without the final line break', withoutFinalBreak(text)]
  if (text.includes(0)) return
  for (const kind of ['lf', 'crlf'] as const) {
    const ends = `${kind.toUpperCase()} line ends`
    const converted = convertLineEnds(kind)(text, true)
    yield [`with ${ends}`, converted]
    yield isOpen
      ? [`with ${ends} and a final line break`, surround('', kind === 'lf' ? '\n' : '\r\n')(converted, true)]
      : [`with ${ends} and without the final line break`, withoutFinalBreak(converted)]
  }
}

/** Compares digests with one as people copy it. */
export class Comparison {
  /** What the copied value may be a digest of. */
  readonly algorithms: DigestId[]
  private readonly all: Claim[]
  private readonly claims: Claim[]

  /** `chosen` are the algorithms of the chain's step. */
  constructor(
    expected: string,
    private readonly chosen: DigestId[],
    private readonly fileName?: string,
  ) {
    this.all = readClaims(expected)
    const usable = this.all.filter((claim) => this.algorithmsOf(claim).length)
    const forFile = usable.filter((claim) => this.isForFile(claim))
    const claims = forFile.length ? forFile : usable
    // As in browsers, the strongest decides: a matching MD5 cannot outvote a SHA-256.
    const longest = claims.reduce((length, { hex }) => Math.max(length, hex.length), 0)
    this.claims = claims.filter(({ hex }) => hex.length === longest)
    this.algorithms = [...new Set(this.claims.flatMap((claim) => this.algorithmsOf(claim)))]
  }

  judge(values: DigestValue[]): Verdict {
    if (!this.claims.length) return { kind: 'unreadable', message: this.whyUnreadable() }
    const match = this.findMatch(values)
    if (match) {
      const { id, claim } = match
      const { label, isWeak } = DIGEST_BY_ID[id]
      const instead = this.chosen.includes(id) ? '' : `, not ${labelsOf(this.chosen)}`
      const listed = claim.fileName && this.claims.length > 1 ? `, listed for ${quoteInput(claim.fileName)}` : ''
      const caution = isWeak ? ' That rules out damage, but not forgery.' : ''
      return { kind: 'match', algorithm: id, message: `Match: ${label}${instead}${listed}.${caution}` }
    }
    const tried = this.algorithms.filter((id) => values.some((value) => value.id === id))
    return tried.length
      ? { kind: 'miss', message: `No match as ${labelsOf(tried)}.` }
      : {
          kind: 'unreadable',
          message: `This is a value of ${labelsOf(this.algorithms)}. Choose that digest to compare.`,
        }
  }

  /** With the text at hand, a miss can say what change to it would match. */
  async judgeText(text: Uint8Array, digestsOf: (bytes: Uint8Array) => Promise<DigestValue[]>): Promise<Verdict> {
    const verdict = this.judge(await digestsOf(text))
    if (verdict.kind !== 'miss') return verdict
    for (const [how, bytes] of variantsOf(text)) {
      if (this.findMatch(await digestsOf(bytes))) return { ...verdict, message: `No match. It would match ${how}.` }
    }
    return verdict
  }

  private findMatch(values: DigestValue[]): { id: DigestId; claim: Claim } | undefined {
    for (const { id, hex } of values) {
      const claim = this.claims.find(
        (claim) => claim.hex === hex.toLowerCase() && this.algorithmsOf(claim).includes(id),
      )
      if (claim) return { id, claim }
    }
    return undefined
  }

  private isForFile({ fileName }: Claim): boolean {
    return fileName !== undefined && this.fileName !== undefined && baseName(fileName) === baseName(this.fileName)
  }

  private named({ name }: Claim): DigestId[] {
    const { isKeyed } = DIGEST_BY_ID[this.chosen[0]!]
    return DIGESTS.filter((row) => row.isKeyed === isKeyed && (!name || plainName(name) === plainName(row.id))).map(
      ({ id }) => id,
    )
  }

  private algorithmsOf(claim: Claim): DigestId[] {
    return this.named(claim).filter((id) => DIGEST_BY_ID[id].bytes * 2 === claim.hex.length)
  }

  private whyUnreadable(): string {
    const [claim] = this.all
    if (!claim) return 'There is no digest in hex or Base64 to compare with.'
    const [id] = this.named(claim)
    if (!id) return `${quoteInput(claim.name!)} is not among the digests that can be compared here.`
    const size = `${claim.hex.length * 4} bits`
    return claim.name
      ? `${DIGEST_BY_ID[id].label} has ${DIGEST_BY_ID[id].bytes * 8} bits and this value has ${size}, so it may be cut off.`
      : `No digest here has ${size}, so the value may be cut off.`
  }
}
