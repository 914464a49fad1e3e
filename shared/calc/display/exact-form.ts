import { abs } from '../number/integer'
import { Rational } from '../number/rational'
import { wholeBase, type Real, type Term } from '../real/real'
import { superscript } from '../syntax/characters'

const ROOT_SIGNS = new Map([
  [2n, '√'],
  [3n, '∛'],
  [4n, '∜'],
])
const MAX_TERMS = 4
const MAX_BITS = 64
const MAX_LENGTH = 44

function writePower(symbol: string, power: Rational): string {
  if (power.isInteger) return power.isOne ? symbol : symbol + superscript(power.numerator)
  return power.equals(Rational.HALF) ? `√${symbol}` : `${symbol}^(${power.numerator}/${power.denominator})`
}

/** Without its sign. */
function writeTerm({ coefficient, factors }: Term): string | undefined {
  if (coefficient.bits > MAX_BITS) return undefined
  const [above, below]: [string[], string[]] = [[], []]
  const radicands = new Map<bigint, bigint>()
  for (const { atom, power } of factors) {
    const base = wholeBase(atom)
    const degree = power.denominator
    if (power.bits > MAX_BITS) return undefined
    if (atom.kind === 'pi' || atom.kind === 'e') {
      ;(power.sign > 0 ? above : below).push(writePower(atom.kind === 'pi' ? 'π' : 'e', power.abs()))
    } else if (base && ROOT_SIGNS.has(degree) && power.floor() === 0n) {
      radicands.set(degree, (radicands.get(degree) ?? 1n) * base ** power.numerator)
    } else {
      return undefined
    }
  }
  for (const [degree, radicand] of radicands) above.push(`${ROOT_SIGNS.get(degree)}${radicand}`)
  const numerator = abs(coefficient.numerator)
  if (numerator !== 1n || above.length === 0) above.unshift(String(numerator))
  if (!coefficient.isInteger) below.unshift(String(coefficient.denominator))
  if (below.length === 0) return above.join('')
  return `${above.join('')}/${below.length > 1 ? `(${below.join('')})` : below[0]}`
}

/** 1/3, 3√2, π/4 or 1 + √5, where the value has a short form of that kind. It can be typed back in. */
export function exactForm(x: Real): string | undefined {
  if (x.length === 0 || x.length > MAX_TERMS) return undefined
  let text = ''
  for (const term of x.toSorted((a, b) => b.coefficient.sign - a.coefficient.sign)) {
    const written = writeTerm(term)
    if (!written) return undefined
    const isNegative = term.coefficient.sign < 0
    text += text ? ` ${isNegative ? '−' : '+'} ${written}` : `${isNegative ? '−' : ''}${written}`
  }
  return text.length <= MAX_LENGTH ? text : undefined
}
