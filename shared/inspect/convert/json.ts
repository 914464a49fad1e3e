import { jsonTokens } from '../syntax/json'
import { lineCounter } from '../tidy/lines'
import { addField, checkDepth, isScalar, Numeral, refuse, type Data, type Fields, type Syntax } from './data'

function read(text: string): Data {
  const refuseAt = (position: number): never => refuse(`The JSON is not valid at line ${lineCounter(text)(position)}.`)
  const scalarAt = (start: number, end: number): Data => {
    const token = text.slice(start, end)
    try {
      const value = JSON.parse(token) as null | boolean | string | number
      return typeof value === 'number' ? new Numeral(token.trim()) : value
    } catch {
      return refuseAt(start)
    }
  }
  if (!/^\s*[[{]/.test(text)) return scalarAt(0, text.length)

  const top: Data[] = []
  const open: (Data[] | Fields)[] = [top]
  let key = ''
  const tokens = jsonTokens(text)
  let next = tokens.next()
  for (; !next.done; next = tokens.next()) {
    const { kind, start, end } = next.value
    if (kind === 'close') open.pop()
    else if (kind === 'key') key = scalarAt(start, end) as string
    else {
      const value = kind !== 'open' ? scalarAt(start, end) : text[start] === '[' ? [] : new Map<string, Data>()
      const parent = open.at(-1)!
      if (Array.isArray(parent)) parent.push(value)
      else addField(parent, key, value)
      if (!isScalar(value)) open.push(value)
    }
  }
  const { state, end } = next.value
  if (state === 'too deep') checkDepth(Infinity)
  if (state === 'truncated') refuse('The JSON is cut off, so it cannot be converted.')
  return state === 'whole' && !text.slice(end).trim() ? top[0]! : refuseAt(end)
}

function written(data: Data, indent: string): string {
  if (isScalar(data)) return typeof data === 'string' ? JSON.stringify(data) : String(data)
  const inner = `${indent}  `
  const items = Array.isArray(data)
    ? data.map((item) => written(item, inner))
    : Array.from(data, ([key, value]) => `${JSON.stringify(key)}: ${written(value, inner)}`)
  const body = items.length > 0 ? `\n${inner}${items.join(`,\n${inner}`)}\n${indent}` : ''
  return Array.isArray(data) ? `[${body}]` : `{${body}}`
}

export const json: Syntax = { read, write: (data) => `${written(data, '')}\n` }
