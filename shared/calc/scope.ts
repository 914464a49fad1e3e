import { CalcError, quote } from './errors'
import type { Scope, StoredFunction, StoredVariable } from './protocol'
import { ZERO } from './real/real'
import { Remarks } from './remarks'
import { LineReader } from './syntax/statement'
import type { Node } from './syntax/tree'
import { ANSWER, MEMORY } from './tables/names'
import { restoreValue, rowOf } from './values/kinds'
import { ofReal, type Value } from './values/value'

export const storeVariable = (name: string, value: Value, preview: string): StoredVariable => ({
  kind: 'variable',
  name,
  ...rowOf(value).store(value),
  preview,
})

/** A new scope, in which `binding` replaces whatever had its name. */
export const define = (scope: Scope, binding: Scope[number]): Scope => [
  ...scope.filter(({ name }) => name !== binding.name),
  binding,
]

const gone = (name: string): CalcError =>
  new CalcError(`${quote(name)} is no longer what it was when the function was defined. Define it again.`)

/** A stored scope, read for one line. Only what the line names is unpacked, so a costly value slows no other line. */
export class Definitions {
  private readonly values = new Map<string, Value>()
  private readonly bodies = new Map<StoredFunction, Node>()

  constructor(private readonly scope: Scope) {}

  /** By its exact spelling, here and below. */
  find(name: string): Scope[number] | undefined {
    return this.scope.find((binding) => binding.name === name)
  }

  function(name: string): StoredFunction {
    const stored = this.find(name)
    if (stored?.kind !== 'function') throw gone(name)
    return stored
  }

  variable(name: string): Value {
    const known = this.values.get(name)
    if (known) return known
    const stored = this.find(name)
    if (stored?.kind !== 'variable') {
      if (name === MEMORY) return ofReal(ZERO)
      if (name === ANSWER) throw new CalcError('There is no earlier result to continue from. Start with a number.')
      throw gone(name)
    }
    const value = restoreValue(stored)
    this.values.set(name, value)
    return value
  }

  bodyOf(stored: StoredFunction): Node {
    const known = this.bodies.get(stored)
    if (known) return known
    // A name that has been forgotten since is still the user's: it must fail, not turn into a unit.
    const ownNames = stored.uses.map((name) => this.find(name) ?? { kind: 'variable' as const, name })
    const reader = new LineReader(stored.body, { decimalMark: stored.decimalMark, ownNames }, new Remarks())
    const body = reader.functionBody(stored.parameters)
    this.bodies.set(stored, body)
    return body
  }
}
