import { codeAt } from '../../base/code-at'
import { MAX_NESTING } from '../model/budget'

// JSON.parse will not do here: it gives no positions, rounds big integers and says nothing of a truncated text.

/** How far a text kept to its syntax. `end` is where the document, or the reading of it, stopped. */
export interface SyntaxCheck {
  state: 'whole' | 'truncated' | 'too deep' | 'broken'
  end: number
}

interface JsonToken {
  kind: 'open' | 'close' | 'key' | 'string' | 'literal'
  start: number
  end: number
}

const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const CUT_LITERAL = /[-+.\w]{1,5}\s*$/y
const BACKSLASH = 0x5c
const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 13 || code === 9 || code === 0xfeff

/** Past the closing quote, or -1. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0
    while (codeAt(text, quote - 1 - backslashes) === BACKSLASH) backslashes++
    if (backslashes % 2 === 0) return quote + 1
  }
  return -1
}

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : -1
}

export const isJsonLiteral = (text: string): boolean => matchEnd(LITERAL, text, 0) === text.length

/** The tokens of the object or array at `from`, without recursion. */
export function* jsonTokens(text: string, from = 0): Generator<JsonToken, SyntaxCheck> {
  const { length } = text
  const closers: string[] = []
  let expected: 'value' | 'key' | ':' | ',' = 'value'
  let mayClose = false
  for (let start = from, end: number; ; start = end) {
    while (isSpace(codeAt(text, start))) start++
    end = start + 1
    if (start >= length) return { state: 'truncated', end: start }
    const character = String.fromCharCode(codeAt(text, start))

    if (mayClose && character === closers[closers.length - 1]) {
      closers.pop()
      yield { kind: 'close', start, end }
      if (closers.length === 0) return { state: 'whole', end }
      expected = ','
    } else if (expected === ':' || expected === ',') {
      if (character !== expected)
        return { state: matchEnd(CUT_LITERAL, text, start) < 0 ? 'broken' : 'truncated', end: start }
      expected = expected === ',' && closers.at(-1) === '}' ? 'key' : 'value'
    } else if (character === '"') {
      end = endOfString(text, start)
      if (end < 0) return { state: 'truncated', end: start }
      yield { kind: expected === 'key' ? 'key' : 'string', start, end }
      expected = expected === 'key' ? ':' : ','
    } else if (expected === 'key') {
      return { state: 'broken', end: start }
    } else if (character === '{' || character === '[') {
      if (closers.length === MAX_NESTING) return { state: 'too deep', end: start }
      closers.push(character === '{' ? '}' : ']')
      yield { kind: 'open', start, end }
      expected = character === '{' ? 'key' : 'value'
    } else {
      end = matchEnd(LITERAL, text, start)
      if (end < 0) return { state: matchEnd(CUT_LITERAL, text, start) < 0 ? 'broken' : 'truncated', end: start }
      yield { kind: 'literal', start, end }
      expected = ','
    }
    mayClose = expected === ',' || character === '{' || character === '['
  }
}

export function checkJsonAt(text: string, from: number): SyntaxCheck {
  const tokens = jsonTokens(text, from)
  for (;;) {
    const next = tokens.next()
    if (next.done) return next.value
  }
}

/** Undefined unless the text is one object or array, or the beginning of one. */
export function checkJson(text: string): SyntaxCheck | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined
  const check = checkJsonAt(text, 0)
  if (check.state === 'whole') return text.slice(check.end).trim() ? undefined : check
  return check.state === 'too deep' || (check.state === 'truncated' && text.includes('"')) ? check : undefined
}

/** The value of a string literal, quotes included. */
export function parseJsonString(literal: string): string | undefined {
  if (!literal.includes('\\')) return literal.slice(1, -1)
  try {
    return JSON.parse(literal) as string
  } catch {
    return undefined
  }
}

interface JsonScalar extends JsonToken {
  /** Changes as the walk goes on: copy it to keep it. */
  path: readonly (string | number)[]
}

/** Every string and literal, with the keys and indexes that lead to it. */
export function* jsonScalars(text: string): Generator<JsonScalar> {
  const path: (string | number)[] = []
  for (const { kind, start, end } of jsonTokens(text)) {
    const last = path.length - 1
    if (kind === 'close') path.pop()
    else if (kind === 'key') path[last] = parseJsonString(text.slice(start, end)) ?? text.slice(start + 1, end - 1)
    else {
      const position = path[last]
      if (typeof position === 'number') path[last] = position + 1
      if (kind === 'open') path.push(text[start] === '[' ? -1 : '')
      else yield { kind, start, end, path }
    }
  }
}

/** Indented, with every token exactly as it was written. What follows a truncation is appended as it is. */
export function formatJson(text: string, maxLength: number): string | undefined {
  let formatted = ''
  let depth = 0
  let previous: JsonToken | undefined
  for (const token of jsonTokens(text)) {
    if (token.kind === 'close') depth--
    const isEmpty = token.kind === 'close' && previous?.kind === 'open'
    if (previous?.kind === 'key') formatted += ': '
    else if (previous && !isEmpty) {
      formatted += `${previous.kind === 'open' || token.kind === 'close' ? '' : ','}\n${'  '.repeat(depth)}`
    }
    formatted += text.slice(token.start, token.end)
    if (token.kind === 'open') depth++
    if (formatted.length > maxLength) return undefined
    previous = token
  }
  const rest = text.slice(previous?.end).trim()
  return formatted + rest.replace(/^,\s*/, `,\n${'  '.repeat(depth)}`).replace(/^:\s*/, ': ')
}
