import { Rational } from './number/rational'
import { add, multiply, scale } from './real/arithmetic'
import { ln } from './real/exponential'
import { divide, fromDecimal, rationalPower, sqrt } from './real/power'
import { E, fromInteger, HALF, ONE, PI, type Real } from './real/real'
import { raised, single } from './units/compound'
import { plain, type Quantity } from './units/quantity'

interface Constant {
  name: string
  /** In lower case. A space in a name may be written as _. */
  aliases?: string[]
  summary: string
  example: string
  /** Worked out on use. */
  quantity: () => Quantity
}

const TAU = scale(PI, Rational.of(2))

/** No user's variable may have one of these names. Any other constant is hidden by one. */
// prettier-ignore
const RESERVED: Constant[] = [
  { name: 'pi', aliases: ['π'], summary: 'Half a turn, in radians', example: 'pi * 5^2', quantity: () => plain(PI) },
  { name: 'tau', aliases: ['τ'], summary: 'A whole turn: 2π', example: 'tau / 4', quantity: () => plain(TAU) },
  { name: 'e', summary: 'The base of natural logarithms', example: 'e^2', quantity: () => plain(E) },
]

const inUnits = (value: Real, powers: Record<string, number>): Quantity => ({
  value,
  units: Object.entries(powers).flatMap(([symbol, power]) => raised(single(symbol), power)),
})

// Since 2019 the SI is defined by these, so they are exact.
const planck = (): Real => fromDecimal(662607015n, -42n)
const boltzmann = (): Real => fromDecimal(1380649n, -29n)
const avogadro = (): Real => fromDecimal(602214076n, 15n)
const charge = (): Real => fromDecimal(1602176634n, -28n)
const lightSpeed = (): Real => fromInteger(299_792_458)

/** 2π⁵k⁴ / 15h³c² */
function stefanBoltzmann(): Real {
  const powers = [
    [PI, 5],
    [boltzmann(), 4],
    [planck(), -3],
    [lightSpeed(), -2],
  ] as const
  return scale(powers.map(([x, n]) => rationalPower(x, Rational.of(n))).reduce(multiply), Rational.of(2, 15))
}

// prettier-ignore
export const CONSTANTS: Constant[] = [
  ...RESERVED,
  { name: 'phi', aliases: ['φ', 'golden ratio'], summary: 'The golden ratio', example: 'phi^2 - phi', quantity: () => plain(multiply(HALF, add(ONE, sqrt(fromInteger(5))))) },
  { name: 'speed of light', aliases: ['lightspeed', 'light speed'], summary: 'In a vacuum', example: 'speed of light * 1 ns to cm', quantity: () => inUnits(lightSpeed(), { m: 1, s: -1 }) },
  { name: 'planck', aliases: ['planck constant', "planck's constant"], summary: 'The Planck constant', example: 'planck * 500 THz to eV', quantity: () => inUnits(planck(), { J: 1, s: 1 }) },
  { name: 'hbar', aliases: ['ħ', 'reduced planck constant'], summary: 'The Planck constant over 2π', example: 'hbar to eV s', quantity: () => inUnits(divide(planck(), TAU), { J: 1, s: 1 }) },
  { name: 'boltzmann', aliases: ['boltzmann constant', "boltzmann's constant"], summary: 'The Boltzmann constant', example: 'boltzmann * 300 K to eV', quantity: () => inUnits(boltzmann(), { J: 1, K: -1 }) },
  { name: 'avogadro', aliases: ['avogadro constant', 'avogadro number', "avogadro's number"], summary: 'The Avogadro constant', example: 'avogadro * 2 mol', quantity: () => inUnits(avogadro(), { mol: -1 }) },
  { name: 'elementary charge', aliases: ['electron charge'], summary: 'The charge of a proton', example: 'elementary charge * 5 V to eV', quantity: () => inUnits(charge(), { coulomb: 1 }) },
  { name: 'gas constant', aliases: ['molar gas constant'], summary: 'avogadro × boltzmann', example: 'gas constant * 300 K * 1 mol / 1 atm to L', quantity: () => inUnits(multiply(avogadro(), boltzmann()), { J: 1, mol: -1, K: -1 }) },
  { name: 'faraday', aliases: ['faraday constant'], summary: 'avogadro × elementary charge', example: 'faraday * 1 mol to Ah', quantity: () => inUnits(multiply(avogadro(), charge()), { coulomb: 1, mol: -1 }) },
  { name: 'stefan boltzmann', aliases: ['stefan boltzmann constant'], summary: 'The constant of black-body radiation', example: 'stefan boltzmann * (300 K)^4', quantity: () => inUnits(stefanBoltzmann(), { W: 1, m: -2, K: -4 }) },
  { name: 'standard gravity', aliases: ['gravity'], summary: 'The agreed acceleration of free fall', example: '70 kg * standard gravity', quantity: () => inUnits(fromDecimal(980665n, -5n), { m: 1, s: -2 }) },
]

const isCalled = (name: string) => (constant: Constant) => constant.name === name || constant.aliases?.includes(name)

export const findConstant = (name: string): Constant | undefined => CONSTANTS.find(isCalled(name))
export const isReservedConstant = (name: string): boolean => RESERVED.some(isCalled(name))

const whole = (n: bigint) => (): Real => fromInteger(n)
const [ln2, ln10] = [() => ln(fromInteger(2)), () => ln(fromInteger(10))]

/** As C and JavaScript spell them. */
// prettier-ignore
const IN_CODE = new Map<string, () => Real>(Object.entries({
  M_PI: () => PI, M_E: () => E, 'Math.LN2': ln2, 'Math.LN10': ln10, 'Math.LOG2E': () => divide(ONE, ln2()), 'Math.LOG10E': () => divide(ONE, ln10()),
  'Math.SQRT2': () => sqrt(fromInteger(2)), 'Math.SQRT1_2': () => sqrt(HALF), 'Number.MAX_SAFE_INTEGER': whole(2n ** 53n - 1n), 'Number.MIN_SAFE_INTEGER': whole(1n - 2n ** 53n),
  'Integer.MAX_VALUE': whole(2n ** 31n - 1n), 'Integer.MIN_VALUE': whole(-(2n ** 31n)), 'Long.MAX_VALUE': whole(2n ** 63n - 1n), 'Long.MIN_VALUE': whole(-(2n ** 63n)),
}))

/** One of those, or a limit such as INT_MAX or UINT64_MAX. */
export function constantInCode(spelling: string): Real | undefined {
  const [isLimit, unsigned, bits = '32', end] = /^(U)?INT(8|16|32|64)?_(MAX|MIN)$/.exec(spelling) ?? []
  if (!isLimit) return IN_CODE.get(spelling)?.()
  const size = 1n << BigInt(Number(bits) - (unsigned ? 0 : 1))
  return fromInteger(end === 'MAX' ? size - 1n : unsigned ? 0n : -size)
}
