import { isBitOperator } from '../../operators'
import { kindOf } from '../../units/compound'
import { unitNamed, type Unit } from '../../units/lookup'
import { endsOperand, isSign, type Token, type TokenLine, type TokenOf } from '../tokens'

/** In the letter case of the line. */
export const typed = (line: TokenLine, { kind, text, start, end }: Token): string =>
  kind === 'unit' ? text : line.text.slice(start, end)

export const isWord = (token: Token | undefined): token is TokenOf<'unit' | 'unknown'> =>
  token?.kind === 'unit' || token?.kind === 'unknown'

/** What a unit's token measures. */
export const measured = (token: Token | undefined): string | undefined =>
  token?.kind === 'unit' ? kindOf([{ unit: token.unit, power: 1 }])?.name : undefined

export function asUnit({ start, end }: Token, given: Unit | string): Token {
  const unit = typeof given === 'string' ? unitNamed(given) : given
  return { kind: 'unit', unit, text: unit.spelling, start, end }
}

export const hasBits = ({ tokens }: TokenLine): boolean =>
  tokens.some((token) =>
    token.kind === 'number' ? token.base !== undefined : token.kind !== 'variable' && isBitOperator(token.text),
  )

export const hasSign = ({ tokens }: TokenLine, ...texts: string[]): boolean =>
  tokens.some((token) => isSign(token, ...texts))

/** Replaces each token by those that `change` gives. Others hold the list, so it stays the same one. */
export function rewrite({ tokens }: TokenLine, change: (token: Token, i: number) => Token | Token[]): void {
  const changed = tokens.flatMap(change)
  tokens.length = 0
  for (const token of changed) tokens.push(token)
}

/** Whether a sum has a term with no letters after it, which no unit could be added to. */
export const addsPlainNumber = ({ tokens }: TokenLine): boolean =>
  tokens.some(
    (token, i) =>
      token.kind === 'number' &&
      (i === 0 || (isSign(tokens[i - 1], '+', '-') && (endsOperand(tokens[i - 2]) || isWord(tokens[i - 2])))) &&
      (tokens[i + 1]!.kind === 'end' || isSign(tokens[i + 1], '+', '-')),
  )
