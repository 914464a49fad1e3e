import { add, isSame, multiply, subtract } from '../real/arithmetic'
import { ln, log } from '../real/exponential'
import { divide } from '../real/power'
import { HALF, ONE, type Real } from '../real/real'
import { floor, parityOf, trunc } from '../real/whole'
import { multiplyQuantities, plain, requirePlain } from '../units/quantity'
import { findFunction } from '.'
import { ofAlike, type Apply, type BuiltIn } from './built-in'
import { roundingBy } from './elementary'

/** What code writes before a function or a constant. */
export const LIBRARY_PREFIX =
  /(?:[Mm]ath[Ff]?|StrictMath|np|numpy|statistics|Number|Integer|Long)\.(?=[A-Za-z]|$)|std::/y

const naturalLog: Apply = ([x, base], { name }) =>
  plain(base ? log(requirePlain(x, name), requirePlain(base, name)) : ln(requirePlain(x, name)))

const halvesUp = (x: Real): Real => floor(add(x, HALF), 'this is exactly halfway')

function halvesToEven(x: Real): Real {
  const up = halvesUp(x)
  return isSame(subtract(up, x), HALF) && parityOf(up) === 1n ? subtract(up, ONE) : up
}

const truncatedRemainder = ofAlike(([a, b]) => subtract(a!, multiply(b!, trunc(divide(a!, b!)))))

const differing = (name: string, apply: Apply): BuiltIn => ({ ...findFunction(name)!, apply })

/** A function as the library means it, where that is not what Nibble means by the name. `name` is as written. */
export function libraryFunction(prefix: string, name: string): BuiltIn | undefined {
  const lower = name.toLowerCase()
  const isNumpy = prefix === 'np.' || prefix === 'numpy.'
  if (lower === 'log') return differing('log', naturalLog)
  if (lower === 'fmod' || (prefix === 'math.' && name === 'Mod')) return differing('mod', truncatedRemainder)
  if (lower === 'square') return differing('sqrt', ([x]) => multiplyQuantities(x, x))
  if (lower === 'floormod') return findFunction('mod')
  // C# has the capital, and JavaScript and Java do not. Go and C++ round as Nibble does.
  if (lower === 'rint' || (lower === 'round' && (isNumpy || (name === 'Round' && prefix.startsWith('M'))))) {
    return differing('round', roundingBy(halvesToEven))
  }
  if (name === 'round' && prefix.includes('Math')) return differing('round', roundingBy(halvesUp))
  if (isNumpy && (name === 'std' || name === 'var')) return findFunction(name === 'std' ? 'pstdev' : 'pvariance')
  return findFunction(lower)
}
