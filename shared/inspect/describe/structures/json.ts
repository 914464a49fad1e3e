import { hex } from '@scure/base'
import type { Field, FieldValue } from './field'

function scalarJson(value: FieldValue | undefined): string {
  if (value instanceof Uint8Array) return `"${hex.encode(value)}"`
  if (typeof value === 'bigint') return String(value)
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`
  return Object.is(value, -0) ? '-0.0' : JSON.stringify(value ?? null)
}

function membersOf({ children = [], layout }: Field): [name: string, json: string][] {
  if (layout !== 'repeated') return children.map((child) => [child.name, jsonOf(child)])
  const byName = new Map<string, string[]>()
  for (const child of children)
    (byName.get(child.name) ?? byName.set(child.name, []).get(child.name)!).push(jsonOf(child))
  return Array.from(byName, ([name, values]) => [name, values.length > 1 ? `[${values.join(',')}]` : values[0]!])
}

function untaggedJson(field: Field): string {
  if (!field.children) return scalarJson(field.value)
  if (field.layout === 'list') return `[${field.children.map(jsonOf).join(',')}]`
  const members = membersOf(field).map(([name, json]) => `${JSON.stringify(name)}:${json}`)
  return `{${members.join(',')}}`
}

/** Written by hand, since JSON.stringify refuses a BigInt and an object would reorder or drop keys. Bytes become hex. */
export const jsonOf = (field: Field): string =>
  field.isTagged ? `{${JSON.stringify(field.type)}:${untaggedJson(field)}}` : untaggedJson(field)
