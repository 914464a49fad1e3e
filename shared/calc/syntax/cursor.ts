import { findFormat } from '../conversions/formats'
import { CalcError, quote } from '../errors'
import { findFunction } from '../functions'
import { MAX_NESTING } from '../tables/limits'
import type { Remarks } from '../remarks'
import { suggest } from './suggest'
import type { Dialect, Token } from './tokens'

/** For a word that is known, but not where it stands. */
function usageOf(word: string): string | undefined {
  const builtIn = findFunction(word)
  if (builtIn) return `is a function, as in ${builtIn.example}. For a variable, define it first.`
  return findFormat(word) && `is a form to convert to. Write the value, then 'to ${word}'.`
}

/** A place in a line's tokens, and the errors that can be told from there. */
export class Cursor {
  private index = 0
  private depth = 0

  constructor(
    /** As typed. */
    readonly line: string,
    private readonly tokens: readonly Token[],
    readonly dialect: Dialect,
    readonly remarks: Remarks,
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!
  }

  get previous(): Token {
    return this.peek(-1)
  }

  get isAtStart(): boolean {
    return this.index === 0
  }

  get isAtEnd(): boolean {
    return this.peek().kind === 'end'
  }

  next(): Token {
    this.index++
    return this.previous
  }

  /** Whether the token is this symbol or keyword. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead)
    return token.text === text && (token.kind === 'symbol' || token.kind === 'keyword')
  }

  take(text: string): Token | undefined {
    return this.sees(text) ? this.next() : undefined
  }

  /** Brackets left open at the end of the line close themselves. */
  closeBracket(): boolean {
    if (this.take(')')) return true
    if (!this.isAtEnd) throw this.unexpected()
    return false
  }

  /** Goes one level deeper, until `leave`. */
  enter(): void {
    if (++this.depth > MAX_NESTING) {
      throw new CalcError(`This is nested more than ${MAX_NESTING} levels deep, which is the limit.`, this.previous)
    }
  }

  leave(levels = 1): void {
    this.depth -= levels
  }

  quoted(token: Token): string {
    return quote(this.line.slice(token.start, token.end))
  }

  /** The error for a line that has no `wanted` at this place. */
  missing(wanted: string): CalcError {
    const token = this.peek()
    if (token.kind === 'unknown') return this.unknownName()
    if (token.kind !== 'end') return new CalcError(`Expected ${wanted}, but found ${this.quoted(token)}.`, token)
    if (this.index === 0) return new CalcError(`Expected ${wanted}.`, token, true)
    return new CalcError(`Expected ${wanted} after ${this.quoted(this.previous)}.`, this.previous, true)
  }

  /** The error for a token that cannot follow what came before it. */
  unexpected(): CalcError {
    const token = this.peek()
    if (token.kind === 'unknown') return this.unknownName()
    if (this.sees(')')) return new CalcError(`${this.quoted(token)} closes no bracket. Remove it, or open one.`, token)
    if (this.sees(',')) {
      const message = `${this.quoted(token)} only separates the arguments of a function. Put an operator here.`
      return new CalcError(message, token, this.peek(1).kind === 'end')
    }
    return new CalcError(`${this.quoted(token)} cannot stand here. Remove it, or use brackets.`, token)
  }

  private unknownName(): CalcError {
    const token = this.peek()
    const name = this.line.slice(token.start, token.end)
    const isTarget = this.index > 0 && (this.sees('to', -1) || this.sees('in', -1))
    const use = isTarget ? undefined : usageOf(token.text)
    if (use) return new CalcError(`${quote(name)} ${use}`, token, this.peek(1).kind === 'end')
    const suggestion = suggest(name, this.dialect, isTarget || this.previous.kind === 'number')
    const definition = this.sees('(', 1) ? `${name}(x) = …` : `${name} = …`
    const advice = suggestion
      ? `Did you mean ${quote(suggestion)}?`
      : isTarget
        ? 'Convert to a unit, a time zone, or a form such as hex or date.'
        : `Define it first, as in ${quote(definition)}.`
    // It may be half typed, or the start of a definition.
    const mayBeHead = this.index === 0 && /^\s*\([^()+*/^\d-]*\)?\s*=?\s*$/.test(this.line.slice(token.end))
    const isUnfinished = this.peek(1).kind === 'end' || mayBeHead
    return new CalcError(`Unknown ${isTarget ? 'unit' : 'name'} ${quote(name)}. ${advice}`, token, isUnfinished)
  }
}
