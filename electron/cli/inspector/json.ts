import { structureText } from '../../../shared/inspect/describe/structures/text'
import type { Explanation, Finding } from '../../../shared/inspect/model/finding'
import { UNSAFE_CHARACTER } from './terminal'

/** The public form of a finding. Fields may be added, and never changed. */
interface FindingJson {
  label: string
  steps: string[]
  mime: string
  title: string
  size: number
  text?: string
  structure?: string
  facts: { name: string; value: string; remark?: string }[]
  notes: string[]
  explanation?: Explanation
  children: FindingJson[]
}

function toJson(finding: Finding): FindingJson {
  const { label, layers, mime, title, size, content, facts, notes, structure, explanation, children } = finding
  return {
    label,
    steps: layers.map(({ step }) => step),
    mime,
    title,
    size,
    ...(typeof content === 'string' && { text: content }),
    structure: structure && structureText(structure, explanation !== undefined),
    facts: facts.map(({ name, value, remark }) => ({ name, value, ...(remark && { remark }) })),
    notes: notes.map(({ text }) => text),
    explanation,
    children: children.map(toJson),
  }
}

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

/** JSON.stringify leaves C1 controls and bidirectional marks raw. Escaped, they mean the same and cannot act. */
export const printableJson = (finding: Finding): string =>
  JSON.stringify(toJson(finding)).replace(UNSAFE_CHARACTER, escapeUnit)
