import { CalcError, quote } from './errors'
import type { Scope, StoredFunction, StoredVariable } from './protocol'
import { ZERO } from './real/real'
import { fromSteps, toSteps, unreadable } from './real/steps'
import { LineReader } from './syntax/statement'
import type { Node } from './syntax/tree'
import { ANSWER, MEMORY } from './tables/names'
import { findUnit } from './units/lookup'
import { plain, type Quantity } from './units/quantity'

export const storeVariable = (name: string, quantity: Quantity, preview: string): StoredVariable => ({
  kind: 'variable',
  name,
  steps: toSteps(quantity.value),
  units: quantity.units.map(({ unit, power }) => [unit.spelling, power]),
  isDifference: quantity.isDifference ?? false,
  preview,
})

function restoreVariable({ steps, units, isDifference }: StoredVariable): Quantity {
  const restored = units.map(([spelling, power]) => {
    const unit = findUnit(spelling)
    if (!unit) throw unreadable()
    return { unit, power }
  })
  return { value: fromSteps(steps), units: restored, isDifference }
}

/** A new scope, in which `binding` replaces whatever had its name. */
export const define = (scope: Scope, binding: Scope[number]): Scope => [
  ...scope.filter(({ name }) => name.toLowerCase() !== binding.name.toLowerCase()),
  binding,
]

/** A stored scope, read for one line. Only what the line names is unpacked, so a costly value slows no other line. */
export class Definitions {
  private readonly values = new Map<string, Quantity>()
  private readonly bodies = new Map<StoredFunction, Node>()

  constructor(private readonly scope: Scope) {}

  /** By its name in lower case, here and below. */
  find(name: string): Scope[number] | undefined {
    return this.scope.find((binding) => binding.name.toLowerCase() === name)
  }

  variable(name: string): Quantity {
    const known = this.values.get(name)
    if (known) return known
    const stored = this.find(name)
    if (stored?.kind !== 'variable') {
      if (name === MEMORY) return plain(ZERO)
      if (name === ANSWER) throw new CalcError('There is no earlier result to continue from. Start with a number.')
      throw new CalcError(`${quote(name)} is no longer what it was when the function was defined. Define it again.`)
    }
    const value = restoreVariable(stored)
    this.values.set(name, value)
    return value
  }

  bodyOf(stored: StoredFunction): Node {
    // A name that has been forgotten since is still the user's: it must fail, not turn into a unit.
    const ownNames = stored.uses.map((name) => this.find(name.toLowerCase()) ?? { kind: 'variable' as const, name })
    const dialect = { decimalMark: stored.decimalMark, ownNames }
    const body =
      this.bodies.get(stored) ?? new LineReader(stored.body, dialect, new Set()).functionBody(stored.parameters)
    this.bodies.set(stored, body)
    return body
  }
}
