import { MIB } from '../../base/limits'
import type { Context } from '../codec'
import { applyRepair } from '../repair/repairs'
import { refuseAt, type Place } from '../result'
import { ByteBuffer } from '../stream/byte-buffer'
import type { Transform } from '../stream/transform'
import { HEAD_LENGTH, recogniseHead } from './layout'
import { isHeading, LONGEST_LINE } from './lines'
import { DumpReader } from './reader'
import { writeRepeated } from './repeat'

export const DUMP_HEAD_BYTES = HEAD_LENGTH
/** What * stands for is written at once, so it has to fit in memory. */
const MOST_REPEATED_BYTES = 256 * MIB

/** Undefined unless the input starts as a dump. It reads that dump whole, or refuses. */
export function dumpDecoder(head: Uint8Array, context: Context): Transform | undefined {
  const dump = recogniseHead(new TextDecoder().decode(head), head.length < DUMP_HEAD_BYTES)
  if (!dump) return undefined
  const { report, locator } = context
  const utf8 = new TextDecoder()
  const output = new ByteBuffer()
  let place: Place = { line: locator.line, column: 1, start: locator.offset, end: locator.offset }
  let headings = dump.headings
  let repeated = 0
  let held = ''

  const reader = new DumpReader(dump.layout, (row, length) => {
    if ((repeated += length - row.length) > MOST_REPEATED_BYTES)
      refuseAt(place, 'Too many repeated rows', `* may stand for ${MOST_REPEATED_BYTES / MIB} MiB in all`)
    writeRepeated(output, row, length)
  })
  const refuseFlaw = (): void => {
    if (reader.flaws[0]) refuseAt(place, 'A damaged dump', reader.flaws[0].why)
  }
  const refuseLine = (): never =>
    refuseAt(place, 'Other text in a dump', 'this line does not follow from the rows above; convert one dump at a time')
  let [line, start] = [place.line, place.start]

  function readLine(written: string): void {
    const text = written.replace(/\r$/, '')
    const here = { line: line++, column: 1, start, end: start + text.length }
    start += written.length + 1
    if (headings-- > 0 || !text.trim()) return
    place = here
    if (!reader.read(text) && !isHeading(text)) refuseLine()
    refuseFlaw()
  }

  return (chunk, last) => {
    if (line === locator.line) applyRepair(context, { fault: 'A dump', fix: dump.repair }, () => place)
    const lines = (held + utf8.decode(chunk, { stream: !last })).split('\n')
    held = lines.pop()!
    lines.forEach(readLine)
    if (last || held.length > LONGEST_LINE) readLine(held)
    if (held.length > LONGEST_LINE) held = ''
    if (last) {
      reader.finish()
      refuseFlaw()
      if (dump.guess) report.notes.add(dump.guess)
      if (reader.first?.at) report.notes.add(`The dump starts at offset ${reader.first.offset.digits}.`)
    }
    return output.take()
  }
}
