import { recogniseHead, type Recognised } from '../../../../codecs/dumps/layout'
import { isHeading, LONGEST_LINE } from '../../../../codecs/dumps/lines'
import { DumpReader } from '../../../../codecs/dumps/reader'
import { writeRepeated } from '../../../../codecs/dumps/repeat'
import { ByteBuffer } from '../../../../codecs/stream/byte-buffer'
import { failed, succeeded } from '../../../../base/outcome'
import { linesOf } from '../../../find/document'
import { bytesOf } from '../../../model/content'
import { note, noteIf, type Note } from '../../../model/notes'
import type { Layer } from '../layer'
import { FORM_PROOF } from './proof'
import { writeDump } from './write-dump'

const FLAWS_NAMED = 3
/** A first offset beyond this is an address in memory, and no sign that a beginning is missing. */
const LEAST_ADDRESS = 0x400000
/** A whole dump in a string literal, which would pass for one row with an odd text column. */
const ESCAPED_ROWS = /^[^\n]*\\n0{3}/
const TOO_MANY_REPEATS = note('limit', 'Not read: its * stands for more bytes than may be inflated in all.')

function notesOf({ flaws, first }: DumpReader, { headings, guess }: Recognised): Note[] {
  const start = first!.at
  return [
    ...flaws
      .slice(0, FLAWS_NAMED)
      .map(({ kind, line, why }) =>
        note(kind === 'text' ? 'fault' : 'partial', `At line ${headings + line + 1} of the dump, ${why}.`),
      ),
    ...noteIf(
      flaws.length > FLAWS_NAMED,
      'partial',
      `${flaws.length - FLAWS_NAMED} more of its lines have such flaws.`,
    ),
    ...noteIf(
      start > 0,
      start < LEAST_ADDRESS ? 'partial' : 'remark',
      `The dump starts at offset ${first!.offset.digits}, not at 0.`,
    ),
    ...(guess ? [note('guess', guess)] : []),
  ]
}

export const dump: Layer = {
  steps: { dump: 'Byte dump' },
  propose(text, { budget }) {
    const recognised = recogniseHead(text)
    if (!recognised || ESCAPED_ROWS.test(text.slice(0, LONGEST_LINE))) return []
    const output = new ByteBuffer()
    let repeated = 0
    const reader = new DumpReader(recognised.layout, (row, length) => {
      if ((repeated += length - row.length) <= budget.inflatedBytes) writeRepeated(output, row, length)
    })
    let { headings } = recognised
    for (const { text: line } of linesOf(text.includes('\n') ? text : text.replaceAll('\r', '\n')))
      if (headings-- <= 0 && !reader.read(line) && !isHeading(line)) return []
    reader.finish()
    const proposal = { step: 'dump', content: output.view(), bits: 0, proof: FORM_PROOF }
    if (repeated > budget.inflatedBytes) return [{ ...proposal, isDeadEnd: true, notes: [TOO_MANY_REPEATS] }]
    budget.inflatedBytes -= Math.max(0, repeated)
    return [{ ...proposal, repairs: [recognised.repair], notes: notesOf(reader, recognised) }]
  },
  wrap(edited, { source, content }, { warn }) {
    if (edited.length === 0) return failed('A dump needs at least one byte.')
    const { text, isAlike } = writeDump(bytesOf(edited), source, bytesOf(content))
    if (!isAlike) warn(note('remark', 'The new dump is not laid out quite as the old one was.'))
    return succeeded(text)
  },
}
