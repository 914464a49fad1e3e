import { abs, bitLength, floorDivide, gcd, log2 } from './integer'

export type Sign = -1 | 0 | 1

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n)
  static readonly ONE = new Rational(1n, 1n)
  static readonly HALF = new Rational(1n, 2n)

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const [top, bottom] = [BigInt(numerator), BigInt(denominator)]
    if (bottom === 1n) return new Rational(top, 1n)
    const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom)
    return new Rational(top / common, bottom / common)
  }

  /** digits × 10^exponent */
  static decimal(digits: bigint, exponent: number): Rational {
    const scale = 10n ** BigInt(Math.abs(exponent))
    return exponent < 0 ? Rational.of(digits, scale) : Rational.of(digits * scale)
  }

  get sign(): Sign {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0
  }

  get isInteger(): boolean {
    return this.denominator === 1n
  }

  get isOne(): boolean {
    return this.numerator === 1n && this.denominator === 1n
  }

  /** The length of the longer of numerator and denominator. */
  get bits(): number {
    return Math.max(bitLength(this.numerator), bitLength(this.denominator))
  }

  negate(): Rational {
    return new Rational(-this.numerator, this.denominator)
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negate() : this
  }

  /** Of a fraction that is not 0. */
  invert(): Rational {
    return new Rational(this.numerator < 0n ? -this.denominator : this.denominator, abs(this.numerator))
  }

  // Sum and product cancel before they multiply, so that a long operand never meets a long one in a gcd needlessly.
  add(other: Rational): Rational {
    if (this.isInteger && other.isInteger) return new Rational(this.numerator + other.numerator, 1n)
    const shared = gcd(this.denominator, other.denominator)
    const top = this.numerator * (other.denominator / shared) + other.numerator * (this.denominator / shared)
    const common = gcd(top, shared)
    return new Rational(top / common, (this.denominator / shared) * (other.denominator / common))
  }

  subtract(other: Rational): Rational {
    return this.add(other.negate())
  }

  multiply(other: Rational): Rational {
    if (this.isInteger && other.isInteger) return new Rational(this.numerator * other.numerator, 1n)
    const [left, right] = [gcd(this.numerator, other.denominator), gcd(other.numerator, this.denominator)]
    return new Rational(
      (this.numerator / left) * (other.numerator / right),
      (this.denominator / right) * (other.denominator / left),
    )
  }

  divide(other: Rational): Rational {
    return this.multiply(other.invert())
  }

  power(exponent: bigint): Rational {
    if (exponent < 0n) return this.invert().power(-exponent)
    return new Rational(this.numerator ** exponent, this.denominator ** exponent)
  }

  floor(): bigint {
    return floorDivide(this.numerator, this.denominator)
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator
  }

  /** To about 12 digits, for estimates. */
  toNumber(): number {
    if (this.bits < 1000) return Number(this.numerator) / Number(this.denominator)
    return this.sign * 2 ** (log2(this.numerator) - log2(this.denominator))
  }

  /** Equal fractions, and only those, have equal keys. */
  get key(): string {
    return `${this.numerator.toString(32)}/${this.denominator.toString(32)}`
  }
}
