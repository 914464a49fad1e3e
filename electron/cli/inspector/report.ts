import { hex } from '@scure/base'
import { structureText } from '../../../shared/inspect/describe/structures/text'
import { counted } from '../../../shared/inspect/model/content'
import type { Row } from '../../../shared/inspect/protocol'
import { escapeForTerminal, escapeLine } from './terminal'

const HEX_BYTES_SHOWN = 64

function contentLines({ content, formatted, layers, facts, structure, explanation }: Row): string[] {
  if (structure && !structure.isSecondary)
    return escapeForTerminal(structureText(structure, explanation !== undefined)).split('\n')
  // The reader has the undecoded input already.
  if (layers.length === 0) return []
  if (typeof content === 'string')
    return escapeForTerminal((formatted ?? content).replace(/\r?\n$/, '').replaceAll('\r\n', '\n')).split('\n')
  if (facts.length > 0) return []
  const digits = hex.encode(content.subarray(0, HEX_BYTES_SHOWN)) + (content.length > HEX_BYTES_SHOWN ? '…' : '')
  return [digits]
}

function explanationLines({ explanation, layers }: Row): string[] {
  if (!explanation) return []
  const { margin, readings } = explanation
  if (readings.length === 0)
    return [layers.length > 0 ? 'Its document says how it is encoded.' : 'No layer fits the whole of it.']
  return [
    `Evidence in bits; a reading needs more than ${margin}, unless its document declares it:`,
    ...readings.map(({ steps, evidence, repairs, preview, isChosen }) =>
      [
        `${isChosen ? '*' : ' '} ${evidence.toFixed(1).padStart(7)}`,
        steps.join(' → '),
        preview === undefined ? 'bytes' : JSON.stringify(preview),
        ...(repairs.length > 0 ? [`(${repairs.join(', ')})`] : []),
      ].join('  '),
    ),
  ]
}

function linesOf(row: Row): string[] {
  const { label, layers, title, size, facts, notes } = row
  const chain = [...layers.map((layer) => layer.title), title].join(' → ')
  const width = Math.max(0, ...facts.map(({ name }) => name.length))
  return [
    escapeLine(`${label}: ${chain}, ${counted(size, 'byte')}`),
    ...facts.map(({ name, value, remark }) =>
      escapeLine(`  ${name.padEnd(width)}  ${value}${remark ? ` (${remark})` : ''}`),
    ),
    ...notes.map(({ text }) => escapeLine(`  ! ${text}`)),
    ...explanationLines(row).map((line) => escapeLine(`  ? ${line}`)),
    ...contentLines(row).map((line) => `  | ${line}`),
  ]
}

/** The findings for a person to read, safe to write to a terminal. */
export function report(rows: Row[]): string {
  const blocks = rows.map((row) =>
    linesOf(row)
      .map((line) => '  '.repeat(row.depth) + line)
      .join('\n'),
  )
  const [{ layers, facts, notes, structure }] = rows as [Row]
  const isBare = rows.length === 1 && !structure && layers.length + facts.length + notes.length === 0
  return isBare ? `${blocks[0]}\n  Nothing to decode.` : blocks.join('\n\n')
}
