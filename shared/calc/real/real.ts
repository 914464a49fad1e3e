import type { Ball } from '../ball/ball'
import { CalcError, count } from '../errors'
import { Rational } from '../number/rational'

/**
 * A real number, held exactly: a sum of terms such as 3 × 2^(1/2) × sin(1)^2. Like terms merge, so equal parts cancel
 * without a digit being computed. Two forms may still differ for one number; only its digits can tell, in enclose.ts.
 * The terms are sorted by key, and none has a coefficient of 0.
 */
export type Real = readonly Term[]

export interface Term {
  readonly coefficient: Rational
  /** Sorted by the atom's id. Only a positive atom has a power that is not whole. */
  readonly factors: readonly Factor[]
  /** Equal for terms with equal factors, and empty for a rational. */
  readonly key: string
}

export interface Factor {
  readonly atom: Atom
  readonly power: Rational
}

/**
 * `base` is its argument, known to be positive and there to be raised to a power. `group` is its argument too, kept in
 * one piece since multiplying it out would be too long. The arguments of `expm1` and `log1p` are tiny.
 */
export const FUNCTION_ATOMS = ['exp', 'expm1', 'ln', 'log1p', 'sin', 'cos', 'atan', 'gamma', 'abs', 'group'] as const
export type AtomKind = 'pi' | 'e' | 'base' | (typeof FUNCTION_ATOMS)[number]

/** What the algebra does not look into. */
export interface Atom {
  readonly id: number
  readonly kind: AtomKind
  readonly argument: Real
  readonly depth: number
  /** The narrowest enclosure so far. */
  known?: { bits: number; ball: Ball; spread: number }
}

const MAX_DEPTH = 1200

export const PI_ATOM: Atom = { id: 0, kind: 'pi', argument: [], depth: 0 }
export const E_ATOM: Atom = { id: 1, kind: 'e', argument: [], depth: 0 }

const atoms = new Map<string, Atom>()
let nextId = 2

/** Frees the atoms of earlier lines. Ids are never reused, so a value that outlives this stays right. */
export const forgetAtoms = (): void => atoms.clear()

const keyOf = (x: Real): string => x.map((term) => `${term.coefficient.key}${term.key}`).join('+')

export const findAtom = (kind: AtomKind, argument: Real): Atom | undefined => atoms.get(`${kind} ${keyOf(argument)}`)

/** One atom for each kind and argument. */
export function atomOf(kind: AtomKind, argument: Real): Atom {
  const key = `${kind} ${keyOf(argument)}`
  const known = atoms.get(key)
  if (known) return known
  const depth = 1 + Math.max(0, ...argument.flatMap((term) => term.factors.map(({ atom }) => atom.depth)))
  if (depth > MAX_DEPTH) {
    throw new CalcError(
      `This value is built of more than ${count(MAX_DEPTH)} nested steps. Round it with round(x, 30).`,
    )
  }
  const atom = { id: nextId++, kind, argument, depth }
  atoms.set(key, atom)
  return atom
}

export const termOf = (coefficient: Rational, factors: readonly Factor[]): Term => ({
  coefficient,
  factors,
  key: factors.map(({ atom, power }) => `*${atom.id}^${power.key}`).join(''),
})

export const fromRational = (value: Rational): Real =>
  value.sign ? [{ coefficient: value, factors: [], key: '' }] : []
export const fromInteger = (value: bigint | number): Real => fromRational(Rational.of(value))
export const fromAtom = (atom: Atom, power = Rational.ONE): Real => [termOf(Rational.ONE, [{ atom, power }])]

/** A function of an argument that is known to be in its domain, left as it is. */
export const applied = (kind: AtomKind, argument: Real): Real => fromAtom(atomOf(kind, argument))

export const ZERO: Real = []
export const ONE = fromInteger(1)
export const HALF = fromRational(Rational.HALF)
export const PI = fromAtom(PI_ATOM)
export const E = fromAtom(E_ATOM)

export const soleTerm = (x: Real): Term | undefined => (x.length === 1 ? x[0] : undefined)

export function asRational(x: Real): Rational | undefined {
  if (x.length === 0) return Rational.ZERO
  const term = soleTerm(x)
  return term?.key === '' ? term.coefficient : undefined
}

export function asInteger(x: Real): bigint | undefined {
  const value = asRational(x)
  return value?.isInteger ? value.numerator : undefined
}

/** The atom of a term that is a rational multiple of just that. */
export function soleAtom({ factors }: Term): Atom | undefined {
  const [first] = factors
  return factors.length === 1 && first?.power.isOne ? first.atom : undefined
}

/** The whole number under a root such as 2^(1/2), or under a power too long to write out. */
export const wholeBase = (atom: Atom): bigint | undefined =>
  atom.kind === 'base' ? asInteger(atom.argument) : undefined

export function isPositive({ kind, argument }: Atom): boolean {
  if (kind === 'ln') return (asInteger(argument) ?? 0n) > 1n
  return kind === 'pi' || kind === 'e' || kind === 'base' || kind === 'exp' || kind === 'gamma'
}
