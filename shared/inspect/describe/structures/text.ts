import type { Structure, StructureField } from '../../model/structure'

/** One line a field, indented by its depth: `2: varint 150`. */
export function structureText({ fields }: Structure, showsOtherReadings = false): string {
  const lines: string[] = []
  const add = ({ name, type, value, otherReadings, children }: StructureField, indent: string): void => {
    const others = showsOtherReadings ? otherReadings?.map((other) => `${other.name} ${other.value}`) : undefined
    // A line break in a key would pass for the next field.
    const key = /\p{Cc}/u.test(name) ? JSON.stringify(name) : name
    const parts = [key && `${key}:`, type, value, others && `[or ${others.join('; ').replace(/\s/g, ' ')}]`]
    lines.push(indent + parts.filter(Boolean).join(' '))
    for (const child of children ?? []) add(child, `${indent}  `)
  }
  for (const field of fields) add(field, '')
  return lines.join('\n')
}
