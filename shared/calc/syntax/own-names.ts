import { CalcError, quote, type Span } from '../errors'
import type { OwnName } from './tokens'

/** The user's names. An exact spelling wins, and another letter case still finds a name that has no twin. */
export class OwnNames {
  private readonly byLowerCase = new Map<string, OwnName[]>()

  constructor(names: readonly OwnName[]) {
    for (const own of names) this.add(own)
  }

  /** It hides an earlier name of the same spelling, until it is removed. */
  add(own: OwnName): void {
    const key = own.name.toLowerCase()
    this.byLowerCase.set(key, [own, ...(this.byLowerCase.get(key) ?? [])])
  }

  remove(own: OwnName): void {
    const key = own.name.toLowerCase()
    this.byLowerCase.set(key, this.byLowerCase.get(key)?.filter((other) => other !== own) ?? [])
  }

  has(word: string): boolean {
    return Boolean(this.byLowerCase.get(word.toLowerCase())?.length)
  }

  find(word: string, span: Span): OwnName | undefined {
    const alike = this.byLowerCase.get(word.toLowerCase()) ?? []
    const exact = alike.find(({ name }) => name === word)
    const twin = alike.find(({ name }) => name !== alike[0]!.name)
    if (exact || !twin) return exact ?? alike[0]
    throw new CalcError(
      `${quote(word)} could be ${quote(twin.name)} or ${quote(alike[0]!.name)}. Spell it as one of them.`,
      span,
    )
  }
}
